package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.Hierarchy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an adapter's further parameters are given in one call.
 *
 * @param sources as in {@link Argument.Adapted}; complete only if nothing is unbound
 * @param unbound the type of the first parameter that nothing fits, or more than one argument
 * @param isAmbiguous whether more than one does
 */
public record AdapterArguments(List<Integer> sources, @Nullable Type unbound, boolean isAmbiguous) {
  /**
   * Binds each by its type: to an argument, or else to the wrapped object. Several parameters of
   * one type take as many arguments, in order.
   *
   * @param values the values of the adapter's variables, to which this adds
   */
  static AdapterArguments bind(Adapter adapter, Candidate candidate, Map<String, Type> values) {
    Method method = candidate.method();
    List<Type> wanted = adapter.furtherTypes().stream().map(Type::bare).toList();
    List<Integer> sources = new ArrayList<>();
    for (Type type : wanted) {
      int twins = Collections.frequency(wanted, type);
      List<Integer> fitting =
          IntStream.range(0, method.parameters().size())
              .filter(i -> i != candidate.index() && i != candidate.index() + adapter.context())
              .filter(
                  i -> fit(adapter, type, method.parameterType(i), candidate, values).isPresent())
              .boxed()
              .toList();
      if (fitting.size() > twins) {
        List<Integer> exact =
            fitting.stream()
                .filter(i -> method.parameterType(i).erasure().equals(type.erasure()))
                .toList();
        if (exact.size() != twins) {
          return new AdapterArguments(sources, type, true);
        }
        fitting = exact;
      }
      int earlier = Collections.frequency(wanted.subList(0, sources.size()), type);
      boolean isArgument = earlier < fitting.size();
      Type actual =
          isArgument ? method.parameterType(fitting.get(earlier)) : candidate.subject().type();
      Map<String, Type> found = fit(adapter, type, actual, candidate, values).orElse(null);
      if (found == null || (!isArgument && method.isStatic())) {
        return new AdapterArguments(sources, type, false);
      }
      values.putAll(found);
      sources.add(isArgument ? fitting.get(earlier) : Argument.Adapted.WRAPPED_OBJECT);
    }
    return new AdapterArguments(sources, null, false);
  }

  /** The values of the adapter's variables under which {@code actual} can be passed. */
  private static Optional<Map<String, Type>> fit(
      Adapter adapter, Type wanted, Type actual, Candidate candidate, Map<String, Type> values) {
    Hierarchy hierarchy = candidate.site().hierarchy();
    Type seen = actual;
    if (wanted instanceof Type.Declared parent && actual instanceof Type.Declared declared) {
      seen = hierarchy.supertypes(declared).getOrDefault(parent.element(), declared);
    }
    Map<String, Type> found = new HashMap<>(values);
    Bindings.bind(wanted, seen, found);
    Bindings bindings = adapter.bindings(candidate);
    Type parameter = wanted.substitute(bindings.withDefaults(found));
    return hierarchy.isSubtype(actual, parameter, candidate.variables()) && bindings.allows(found)
        ? Optional.of(found)
        : Optional.empty();
  }
}

package dev.thunkify.processor.request;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.types.Bindings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds values for a generic method's own type variables under which one of its parameters may be a
 * callback. A form calls the method with these values, and does not declare the variables.
 */
public final class Specialisations {
  private Specialisations() {}

  /** The values to try if the method, as it is declared, has no callback. */
  public static List<Map<String, Type>> of(Job job, Method method) {
    if (method.typeParameters().isEmpty()) {
      return List.of();
    }
    Map<String, Type> bounds = bounds(method);
    Set<Map<String, Type>> all = new LinkedHashSet<>(List.of(bounds));
    Stream<Type.Declared> offered =
        Stream.concat(
            job.adapters().stream().filter(each -> each.mayServe(method)).map(Adapter::returnType),
            job.shapes().listed().stream()
                .filter(each -> each.mayServe(method))
                .map(each -> each.type().type()));
    offered.forEach(
        type -> {
          for (Candidate candidate : job.candidates(method.substitute(bounds))) {
            all.add(Type.compose(bounds, valuesFor(type, candidate)));
          }
        });
    all.remove(Map.<String, Type>of());
    return List.copyOf(all);
  }

  /** The method as it is declared, and then with each choice of values. */
  static List<Method> withOriginal(Job job, Method method) {
    return Stream.concat(Stream.of(method), of(job, method).stream().map(method::substitute))
        .toList();
  }

  /** In {@code <T extends Listener> T exec(T listener)}, the parameter is read as its bound. */
  public static Map<String, Type> bounds(Method method) {
    Map<String, Type> values = new HashMap<>();
    for (TypeParameter variable : method.typeParameters()) {
      int index =
          Parameter.types(method.parameters()).stream()
              .map(Type::bare)
              .toList()
              .indexOf(variable.variable().bare());
      if (index >= 0
          && variable.bounds().size() == 1
          && variable.bounds().get(0) instanceof Type.Declared bound
          && !bound.is("java.lang.Object")
          && isOnlyAt(method, index, variable.name())) {
        values.put(variable.name(), bound);
      }
    }
    return values;
  }

  /** {@code Handler<String>} can be passed for the {@code Handler<T>} of a generic method. */
  private static Map<String, Type> valuesFor(Type.Declared type, Candidate candidate) {
    Map<String, Type> values = new HashMap<>();
    if (candidate.type() instanceof Type.Declared wanted) {
      Type.Declared offered = candidate.site().hierarchy().supertypes(type).get(wanted.element());
      if (offered != null) {
        Bindings.bind(wanted, offered, values);
      }
    }
    Method method = candidate.method();
    values.keySet().retainAll(method.typeParameters().stream().map(TypeParameter::name).toList());
    values.keySet().removeIf(name -> !isOnlyAt(method, candidate.index(), name));
    values.values().removeIf(v -> v.flatten().stream().anyMatch(Type.Variable.class::isInstance));
    Bindings bindings =
        new Bindings(candidate.site().hierarchy(), method.typeParameters(), candidate.variables());
    return bindings.allows(values) ? values : Map.of();
  }

  /** Whether the caller of a form has no other use for the variable. */
  private static boolean isOnlyAt(Method method, int index, String variable) {
    List<Type> others = new ArrayList<>(method.parameterTypes());
    others.remove(index);
    method.typeParameters().forEach(parameter -> others.addAll(parameter.bounds()));
    return others.stream().noneMatch(type -> type.mentions(variable));
  }
}

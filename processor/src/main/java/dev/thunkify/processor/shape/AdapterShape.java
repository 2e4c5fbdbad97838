package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Hierarchy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parameter that the return type of one adapter fits. */
public record AdapterShape(Adapter adapter) implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    Map<String, Type> values = new HashMap<>();
    return fit(candidate, values)
        .filter(arguments -> arguments.unbound() == null)
        .map(
            arguments ->
                new Match(
                    ShapeKind.ADAPTED,
                    Map.of(
                        candidate.index(),
                        new Argument.Adapted(
                            adapter.method(),
                            candidate.type().withAnnotations(List.of()),
                            arguments.sources())),
                    adapter.result().substitute(adapter.bindings(candidate).withDefaults(values)),
                    Map.of(),
                    adapter.suffix(),
                    Priority.mediumIf(!isExact(candidate) && !isPlainCallback(candidate))));
  }

  /** What the further parameters would be given, if the return type fits. */
  public Optional<AdapterArguments> arguments(Candidate candidate) {
    return fit(candidate, new HashMap<>());
  }

  private Optional<AdapterArguments> fit(Candidate candidate, Map<String, Type> values) {
    if (!(candidate.type() instanceof Type.Declared wanted)) {
      return Optional.empty();
    }
    Hierarchy hierarchy = candidate.site().hierarchy();
    Type.Declared offered = hierarchy.supertypes(adapter.returnType()).get(wanted.element());
    if (offered == null || !(isExact(candidate) || hasMethods(wanted, candidate))) {
      return Optional.empty();
    }
    Bindings.bindArguments(offered, wanted, values);
    AdapterArguments arguments = AdapterArguments.bind(adapter, candidate, values);
    Bindings bindings = adapter.bindings(candidate);
    // An adapter that names no method would come to fit more, and change forms that are in use.
    if (!adapter.methods().isEmpty() && !bindings.allows(bindings.withDefaults(values))) {
      bindings.bindBounds(values);
    }
    Map<String, Type> all = bindings.withDefaults(values);
    return bindings.allows(all)
            && hierarchy.isSubtype(offered.substitute(all), wanted, candidate.variables())
        ? Optional.of(arguments)
        : Optional.empty();
  }

  /** Whether the adapter returns the parameter's own class rather than a subclass. */
  public boolean isExact(Candidate candidate) {
    return candidate.type().erasure().equals(adapter.returnType().erasure());
  }

  /** A callback is also an {@code Object}, and may be {@code Serializable}: that is no fit. */
  private static boolean hasMethods(Type.Declared type, Candidate candidate) {
    return !candidate.site().members().of(type.erasure()).isEmpty();
  }

  /** Other supertypes, such as {@code Comparable}, may be fitted by chance. */
  private static boolean isPlainCallback(Candidate candidate) {
    return candidate.callbackType().map(CallbackType::required).stream()
        .anyMatch(all -> all.stream().allMatch(m -> NoValue.unitOf(m.returnType()).isEmpty()));
  }
}

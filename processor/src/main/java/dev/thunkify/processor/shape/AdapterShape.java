package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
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
                    Reason.ADAPTED,
                    Map.of(
                        candidate.index(),
                        new Argument.Adapted(
                            adapter.method(),
                            candidate.type().withAnnotations(List.of()),
                            arguments.sources())),
                    adapter.result().substitute(adapter.withDefaults(values)),
                    Map.of(),
                    adapter.suffix(),
                    !isExact(candidate) && !isPlainCallback(candidate)));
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
    for (int i = 0; i < Math.min(offered.parts().size(), wanted.parts().size()); i++) {
      Type argument = wanted.parts().get(i);
      bind(
          offered.parts().get(i),
          argument instanceof Type.Wildcard wildcard ? wildcard.bound() : argument,
          values);
    }
    AdapterArguments arguments = AdapterArguments.bind(adapter, candidate, values);
    Map<String, Type> all = adapter.withDefaults(values);
    return adapter.allows(all, candidate)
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

  /** Takes the values of the adapter's variables from the same places in the parameter's type. */
  static void bind(Type pattern, Type actual, Map<String, Type> values) {
    if (pattern instanceof Type.Variable variable) {
      if (!(actual instanceof Type.Wildcard || actual instanceof Type.Primitive)) {
        values.putIfAbsent(variable.name(), actual);
      }
    } else if (pattern instanceof Type.Wildcard wildcard && !(actual instanceof Type.Wildcard)) {
      bind(wildcard.bound(), actual, values);
    } else {
      for (int i = 0; i < Math.min(pattern.parts().size(), actual.parts().size()); i++) {
        bind(pattern.parts().get(i), actual.parts().get(i), values);
      }
    }
  }
}

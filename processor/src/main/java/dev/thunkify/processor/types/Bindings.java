package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds values for the type variables of a method that a wrapper is to call.
 *
 * @param free the variables of that method
 * @param scope the variables that the values may mention
 */
public record Bindings(Hierarchy hierarchy, List<TypeParameter> free, List<TypeParameter> scope) {
  /** Takes the values of the pattern's variables from the same places in the actual type. */
  public static void bind(Type pattern, Type actual, Map<String, Type> values) {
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

  /** Takes the values that let an object of the offered type be passed as the wanted one. */
  public static void bindArguments(Type offered, Type wanted, Map<String, Type> values) {
    for (int i = 0; i < Math.min(offered.parts().size(), wanted.parts().size()); i++) {
      Type argument = wanted.parts().get(i);
      bind(
          offered.parts().get(i),
          argument instanceof Type.Wildcard wildcard ? wildcard.bound() : argument,
          values);
    }
  }

  /** Adds the variables that only a bound mentions, as E in {@code C extends Collection<E>}. */
  public void bindBounds(Map<String, Type> values) {
    for (int known = -1; known < values.size(); ) {
      known = values.size();
      for (TypeParameter variable : free) {
        Type value = values.get(variable.name());
        if (value != null) {
          variable.bounds().forEach(bound -> bindBound(bound, value, values));
        }
      }
    }
    // A pattern may also mention the variables of the method's class, which are not free.
    values.keySet().retainAll(free.stream().map(TypeParameter::name).toList());
  }

  private void bindBound(Type bound, Type value, Map<String, Type> values) {
    if (value instanceof Type.Variable variable) {
      scope.stream()
          .filter(declared -> declared.name().equals(variable.name()))
          .flatMap(declared -> declared.bounds().stream())
          .forEach(
              upper -> {
                if (bound instanceof Type.Variable) {
                  bind(bound, upper, values);
                } else {
                  bindBound(bound, upper, values);
                }
              });
    } else if (bound instanceof Type.Declared parent && value instanceof Type.Declared declared) {
      bind(
          bound,
          hierarchy.supertypes(declared).getOrDefault(parent.element(), parent.erasure()),
          values);
    }
  }

  /** The values, with its erasure for each variable that has none. */
  public Map<String, Type> withDefaults(Map<String, Type> values) {
    Map<String, Type> all = new HashMap<>(values);
    free.forEach(variable -> all.putIfAbsent(variable.name(), variable.variable().erasure()));
    return all;
  }

  /** Whether the values are within the bounds of their variables. */
  public boolean allows(Map<String, Type> values) {
    Map<String, Type> all = withDefaults(values);
    for (TypeParameter variable : free) {
      for (Type bound : values.containsKey(variable.name()) ? variable.bounds() : List.<Type>of()) {
        if (!hierarchy.isSubtype(
            variable.variable().substitute(all), bound.substitute(all), scope)) {
          return false;
        }
      }
    }
    return true;
  }
}

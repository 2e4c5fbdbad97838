package dev.thunkify.processor.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The declaration of a type variable, which has at least one bound. */
public record TypeParameter(
    Type.Variable variable, List<Type> bounds, List<Annotation> annotations) {
  public String name() {
    return variable.name();
  }

  TypeParameter substitute(Map<String, Type> values) {
    return new TypeParameter(
        variable, bounds.stream().map(bound -> bound.substitute(values)).toList(), annotations);
  }

  /** The variables that the types need. Their bounds are added to the types. */
  public static List<TypeParameter> mentioned(List<TypeParameter> all, List<Type> types) {
    Set<TypeParameter> found = new HashSet<>();
    for (int i = 0; i < types.size(); i++) {
      for (TypeParameter parameter : all) {
        if (types.get(i).mentions(parameter.name()) && found.add(parameter)) {
          types.addAll(parameter.bounds());
        }
      }
    }
    return all.stream().filter(found::contains).toList();
  }

  public static List<Type> variables(List<TypeParameter> parameters) {
    return parameters.stream().<Type>map(TypeParameter::variable).toList();
  }
}

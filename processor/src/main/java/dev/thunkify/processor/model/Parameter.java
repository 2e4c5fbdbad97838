package dev.thunkify.processor.model;

import java.util.List;

/** A parameter or a record component, with the declaration annotations that carry over. */
public record Parameter(String name, Type type, List<Annotation> annotations) {
  public static List<Type> types(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::type).toList();
  }

  public boolean isNullable() {
    return Annotation.saysNullable(annotations) || Annotation.saysNullable(type.annotations());
  }

  Parameter withType(Type type) {
    return new Parameter(name, type, annotations);
  }
}

package dev.thunkify.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * A method as a member of one type: the variables of its declaring type are substituted.
 *
 * @param declarations the declaration in force, then those that it overrides or is inherited with
 * @param raw whether the method is erased, being inherited from a raw type
 */
public record Method(
    String name,
    List<ExecutableElement> declarations,
    List<TypeParameter> typeParameters,
    List<Parameter> parameters,
    Type returnType,
    List<Type> thrown,
    List<Annotation> annotations,
    boolean raw) {
  public ExecutableElement element() {
    return declarations.get(0);
  }

  public TypeElement declarer() {
    return (TypeElement) requireNonNull(element().getEnclosingElement());
  }

  public boolean has(Modifier modifier) {
    return element().getModifiers().contains(modifier);
  }

  public boolean isStatic() {
    return has(Modifier.STATIC);
  }

  public boolean isVarargs() {
    return element().isVarArgs();
  }

  public Type parameterType(int index) {
    return parameters.get(index).type();
  }

  public List<Type> parameterTypes() {
    return Parameter.types(parameters);
  }

  public Signature signature() {
    return Signature.of(name, parameterTypes());
  }

  /** Every type that a declaration of this method spells out. */
  public List<Type> types() {
    List<Type> types = new ArrayList<>(thrown);
    types.add(returnType);
    parameters.forEach(parameter -> types.add(parameter.type()));
    typeParameters.forEach(parameter -> types.addAll(parameter.bounds()));
    return types;
  }

  /** This method with values for some of its type variables, which it then no longer declares. */
  public Method substitute(Map<String, Type> values) {
    if (values.isEmpty()) {
      return this;
    }
    return new Method(
        name,
        declarations,
        typeParameters.stream()
            .filter(parameter -> !values.containsKey(parameter.name()))
            .map(parameter -> parameter.substitute(values))
            .toList(),
        parameters.stream().map(p -> p.withType(p.type().substitute(values))).toList(),
        returnType.substitute(values),
        thrown.stream().map(type -> type.substitute(values)).toList(),
        annotations,
        raw);
  }

  /** Inheritance can make an array of a variable's bound, which no source can spell. */
  public Method withoutArrayBounds() {
    Map<String, Type> arrays = new HashMap<>();
    for (TypeParameter variable : typeParameters) {
      if (variable.bounds().get(0) instanceof Type.Array array) {
        arrays.put(variable.name(), array);
      }
    }
    return substitute(arrays);
  }

  /** A signature that overrides this one: itself, or its erasure if it cannot be spelled. */
  public Method overriding() {
    if (withoutArrayBounds().typeParameters().size() == typeParameters.size()) {
      return this;
    }
    return new Method(
        name,
        declarations,
        List.of(),
        parameters.stream().map(p -> p.withType(p.type().erasure())).toList(),
        returnType.erasure(),
        thrown.stream().map(Type::erasure).toList(),
        annotations,
        true);
  }

  public Method withParameterTypes(UnaryOperator<Type> change) {
    List<Parameter> changed =
        parameters.stream().map(p -> p.withType(change.apply(p.type()))).toList();
    return new Method(
        name, declarations, typeParameters, changed, returnType, thrown, annotations, raw);
  }

  public Method withoutThrown() {
    return new Method(
        name, declarations, typeParameters, parameters, returnType, List.of(), annotations, raw);
  }

  /** The annotations that set the nullness of the whole signature, not of the return type. */
  public List<Annotation> scopeAnnotations() {
    return annotations.stream()
        .filter(
            a -> Set.of("NullMarked", "NullUnmarked").contains(a.type().getSimpleName().toString()))
        .toList();
  }

  public String describe() {
    return parameters.stream()
        .map(parameter -> parameter.type().describe())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}

package dev.thunkify.processor.types;

import static java.util.Objects.requireNonNull;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/** The type that is wrapped, with its own variables as arguments. */
public record Subject(
    Type.Declared type,
    List<TypeParameter> typeParameters,
    List<Method> methods,
    Map<String, List<Method>> byName) {
  public static Subject read(TypeElement element, Site site) {
    Map<Element, Type> scope = new HashMap<>();
    List<TypeParameter> parameters = declare(element, scope, site);
    parameters.forEach(parameter -> MissingTypeException.check(parameter.bounds(), element));
    Type.Declared type = typeOf(element, scope);
    for (Type.Declared ancestor : site.hierarchy().supertypes(type).values()) {
      for (Type parent : site.hierarchy().parents(ancestor)) {
        // The methods that the subject inherits from a wrapper are unknown until that exists.
        if (parent instanceof Type.Planned wrapper) {
          throw new MissingTypeException(wrapper.name().simpleName(), ancestor.element());
        }
      }
    }
    List<Method> methods = site.members().of(type);
    return new Subject(
        type, parameters, methods, methods.stream().collect(Collectors.groupingBy(Method::name)));
  }

  /** A class with its own variables as arguments. */
  static Type.Declared ownTypeOf(TypeElement element, Site site) {
    Map<Element, Type> scope = new HashMap<>();
    declare(element, scope, site);
    return typeOf(element, scope);
  }

  private static List<TypeParameter> declare(
      TypeElement element, Map<Element, Type> scope, Site site) {
    List<TypeParameterElement> declared = new ArrayList<>(element.getTypeParameters());
    for (TypeElement inner = element; Type.Declared.isInner(inner); ) {
      inner = (TypeElement) Mirrors.parent(inner);
      declared.addAll(0, inner.getTypeParameters());
    }
    return site.types().declare(declared, scope, Set.of());
  }

  private static Type.Declared typeOf(TypeElement element, Map<Element, Type> scope) {
    Type.Declared owner =
        Type.Declared.isInner(element)
            ? typeOf((TypeElement) Mirrors.parent(element), scope)
            : null;
    return new Type.Declared(
        element,
        owner == null || owner.parts().isEmpty() ? null : owner,
        element.getTypeParameters().stream().map(p -> requireNonNull(scope.get(p))).toList(),
        List.of());
  }

  public TypeElement element() {
    return type.element();
  }

  public String name() {
    return element().getSimpleName().toString();
  }

  public Set<String> methodNames() {
    return byName.keySet();
  }

  public List<Method> overloads(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The types that the declaration of a wrapper spells out. */
  public List<Type> types() {
    List<Type> types = new ArrayList<>(List.of(type));
    typeParameters.forEach(parameter -> types.addAll(parameter.bounds()));
    return types;
  }
}

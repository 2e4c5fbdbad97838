package dev.thunkify.processor.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A type as it will be written. Compilers drop type annotations when they substitute variables, and
 * cannot rename a variable or describe a class that is still to be generated, so the processor
 * computes with this tree instead of with mirrors.
 */
public sealed interface Type {
  List<Annotation> annotations();

  Type withAnnotations(List<Annotation> annotations);

  /** The types that this one is made of. */
  default List<Type> parts() {
    return List.of();
  }

  /** This type with each of its parts replaced. */
  default Type mapParts(UnaryOperator<Type> change) {
    return this;
  }

  /** The erasure, which has no annotations. */
  Type erasure();

  /** The type as a message shows it, without packages. */
  String describe();

  /** This type and all the types within it. */
  default List<Type> flatten() {
    List<Type> all = new ArrayList<>();
    all.add(this);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
  }

  default boolean mentions(String variable) {
    return flatten().stream().anyMatch(t -> t instanceof Variable v && v.name().equals(variable));
  }

  default Type substitute(Map<String, Type> values) {
    Type value = this instanceof Variable variable ? values.get(variable.name()) : null;
    return value == null ? mapParts(part -> part.substitute(values)) : value.plus(annotations());
  }

  /** The one substitution that does what {@code first} and then {@code second} do. */
  static Map<String, Type> compose(Map<String, Type> first, Map<String, Type> second) {
    Map<String, Type> all = new HashMap<>(second);
    first.forEach((name, value) -> all.put(name, value.substitute(second)));
    return all;
  }

  /** This type with further annotations, each kind of annotation once. */
  default Type plus(List<Annotation> added) {
    if (added.isEmpty()) {
      return this;
    }
    List<Annotation> merged = new ArrayList<>(annotations());
    merged.removeIf(old -> added.stream().anyMatch(a -> a.type().equals(old.type())));
    merged.addAll(added);
    return withAnnotations(merged);
  }

  /** This type without any annotation. */
  default Type bare() {
    return mapParts(Type::bare).withAnnotations(List.of());
  }

  default boolean sameAs(Type other) {
    return bare().equals(other.bare());
  }

  default boolean is(String qualifiedName) {
    return this instanceof Declared type
        && type.element().getQualifiedName().contentEquals(qualifiedName);
  }

  /** Whether the type is all there at run time. */
  default boolean isReifiable() {
    if (this instanceof Wildcard wildcard) {
      return wildcard.isUnbounded();
    } else if (this instanceof Array array) {
      return array.component().isReifiable();
    }
    return !(this instanceof Variable)
        && parts().stream().allMatch(part -> part instanceof Wildcard && part.isReifiable());
  }

  /** Whether the compiler has found all of this type. */
  default boolean isComplete() {
    for (Type part : parts()) {
      if (!part.isComplete()) {
        return false;
      }
    }
    return !(this instanceof Missing);
  }

  default boolean isVoid() {
    return this instanceof Primitive primitive && primitive.kind() == TypeKind.VOID;
  }

  private static String describeAll(List<Type> arguments) {
    return arguments.isEmpty()
        ? ""
        : arguments.stream().map(Type::describe).collect(Collectors.joining(", ", "<", ">"));
  }

  /** A primitive type, or void. */
  record Primitive(TypeKind kind, List<Annotation> annotations) implements Type {
    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return new Primitive(kind, annotations);
    }

    @Override
    public Type erasure() {
      return bare();
    }

    @Override
    public String describe() {
      return kind.name().toLowerCase(Locale.ROOT);
    }
  }

  /** A class or interface. Only an inner class has an owner. */
  record Declared(
      TypeElement element,
      @Nullable Declared owner,
      List<Type> arguments,
      List<Annotation> annotations)
      implements Type {
    /** The raw type of an element. */
    public static Declared of(TypeElement element) {
      return new Declared(element, null, List.of(), List.of());
    }

    /** Whether the element is an inner class, whose type depends on that of an outer instance. */
    public static boolean isInner(TypeElement element) {
      return element.getKind() == ElementKind.CLASS
          && requireNonNull(element.getEnclosingElement()).getKind().isClass()
          && !element.getModifiers().contains(Modifier.STATIC);
    }

    public boolean isFromTheJdk() {
      return element.getQualifiedName().toString().startsWith("java.");
    }

    public boolean isRaw() {
      if (!arguments.isEmpty()) {
        return false;
      }
      if (!element.getTypeParameters().isEmpty()) {
        return true;
      }
      return owner != null
          ? owner.isRaw()
          : isInner(element)
              && of((TypeElement) requireNonNull(element.getEnclosingElement())).isRaw();
    }

    public Declared withArguments(List<Type> arguments) {
      return new Declared(element, owner, arguments, annotations);
    }

    @Override
    public Declared withAnnotations(List<Annotation> annotations) {
      return new Declared(element, owner, arguments, annotations);
    }

    @Override
    public List<Type> parts() {
      return owner == null
          ? arguments
          : Stream.concat(Stream.of(owner), arguments.stream()).toList();
    }

    @Override
    public Type mapParts(UnaryOperator<Type> change) {
      if (owner == null && arguments.isEmpty()) {
        return this;
      }
      return new Declared(
          element,
          owner == null ? null : (Declared) change.apply(owner),
          arguments.stream().map(change).toList(),
          annotations);
    }

    @Override
    public Declared erasure() {
      return of(element);
    }

    @Override
    public String describe() {
      return element.getSimpleName() + describeAll(arguments);
    }
  }

  /** A wrapper, or a record in one, which has no element until the next round. */
  record Planned(ClassName name, List<Type> arguments, List<Annotation> annotations)
      implements Type {
    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return new Planned(name, arguments, annotations);
    }

    @Override
    public List<Type> parts() {
      return arguments;
    }

    @Override
    public Type mapParts(UnaryOperator<Type> change) {
      return new Planned(name, arguments.stream().map(change).toList(), annotations);
    }

    @Override
    public Type erasure() {
      return new Planned(name, List.of(), List.of());
    }

    @Override
    public String describe() {
      return name.simpleName() + describeAll(arguments);
    }
  }

  /** A type that the compiler has not found. It never reaches a wrapper. */
  record Missing(String name) implements Type {
    @Override
    public List<Annotation> annotations() {
      return List.of();
    }

    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return this;
    }

    @Override
    public Type erasure() {
      return this;
    }

    @Override
    public String describe() {
      return name;
    }
  }

  /** An array type. */
  record Array(Type component, List<Annotation> annotations) implements Type {
    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return new Array(component, annotations);
    }

    @Override
    public List<Type> parts() {
      return List.of(component);
    }

    @Override
    public Type mapParts(UnaryOperator<Type> change) {
      return new Array(change.apply(component), annotations);
    }

    @Override
    public Type erasure() {
      return new Array(component.erasure(), List.of());
    }

    @Override
    public String describe() {
      return component.describe() + "[]";
    }
  }

  /** A use of a type variable. No two variables in one scope have the same name. */
  record Variable(String name, Type erasure, List<Annotation> annotations) implements Type {
    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return new Variable(name, erasure, annotations);
    }

    @Override
    public String describe() {
      return name;
    }
  }

  /** A wildcard. One without a bound of its own extends {@code Object}. */
  record Wildcard(Type bound, boolean lower, List<Annotation> annotations) implements Type {
    public boolean isUnbounded() {
      return !lower && bound.is("java.lang.Object");
    }

    @Override
    public Type withAnnotations(List<Annotation> annotations) {
      return new Wildcard(bound, lower, annotations);
    }

    @Override
    public List<Type> parts() {
      return List.of(bound);
    }

    @Override
    public Type mapParts(UnaryOperator<Type> change) {
      return new Wildcard(change.apply(bound), lower, annotations);
    }

    @Override
    public Type erasure() {
      return bound.erasure();
    }

    @Override
    public String describe() {
      return isUnbounded() ? "?" : (lower ? "? super " : "? extends ") + bound.describe();
    }
  }
}

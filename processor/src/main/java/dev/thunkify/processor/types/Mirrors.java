package dev.thunkify.processor.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads annotations through their mirrors, since their classes are not on the processor path. */
public final class Mirrors {
  private Mirrors() {}

  public static TypeElement typeOf(AnnotationMirror mirror) {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  public static Optional<AnnotationMirror> find(Element element, String qualifiedName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (typeOf(mirror).getQualifiedName().contentEquals(qualifiedName)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  /** The annotations of one repeatable type on an element, also those in their container. */
  public static List<AnnotationMirror> repeated(Element element, String name, String container) {
    List<AnnotationMirror> mirrors = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Name type = typeOf(mirror).getQualifiedName();
      if (type.contentEquals(name)) {
        mirrors.add(mirror);
      } else if (type.contentEquals(container)) {
        for (AnnotationValue value : values(mirror, "value")) {
          if (!(value.getValue() instanceof AnnotationMirror repeated)) {
            throw MissingTypeException.inAnnotation(element);
          }
          mirrors.add(repeated);
        }
      }
    }
    return mirrors;
  }

  public static boolean has(Element element, String qualifiedName) {
    return find(element, qualifiedName).isPresent();
  }

  /** The value of a member, if the annotation spells it out. */
  public static Optional<AnnotationValue> value(AnnotationMirror mirror, String member) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  /** The elements of a member that is an array. */
  public static List<AnnotationValue> values(AnnotationMirror mirror, String member) {
    return value(mirror, member)
        .map(
            value ->
                value.getValue() instanceof List<?> list
                    ? list.stream().map(AnnotationValue.class::cast).toList()
                    : List.of(value))
        .orElse(List.of());
  }

  /** A string member, or the empty string. */
  public static String string(AnnotationMirror mirror, String member, Element annotated) {
    return value(mirror, member).map(value -> text(value, annotated)).orElse("");
  }

  public static List<String> strings(AnnotationMirror mirror, String member, Element annotated) {
    return values(mirror, member).stream().map(value -> text(value, annotated)).toList();
  }

  private static String text(AnnotationValue value, Element annotated) {
    if (CompilerQuirks.isUnresolved(value)) {
      throw MissingTypeException.inAnnotation(annotated);
    }
    return value.getValue() instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : value.getValue().toString();
  }

  /** The type that a class literal names. */
  public static TypeMirror type(AnnotationValue value, Element annotated) {
    if (CompilerQuirks.isUnresolved(value) || !(value.getValue() instanceof TypeMirror type)) {
      throw MissingTypeException.inAnnotation(annotated);
    }
    return type;
  }

  /** The top-level type that is, or holds, a declaration. */
  public static TypeElement topLevel(Element element) {
    Element outer = parent(element);
    return outer instanceof PackageElement ? (TypeElement) element : topLevel(outer);
  }

  /** The type or package that declares a member or a type. */
  public static Element parent(Element element) {
    return requireNonNull(element.getEnclosingElement());
  }
}

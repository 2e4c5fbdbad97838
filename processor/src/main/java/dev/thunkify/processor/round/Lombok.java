package dev.thunkify.processor.round;

import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.types.CompilerQuirks;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/**
 * What Lombok will do to the types that one annotated element involves. It rewrites them between
 * javac's rounds, of which it brings about two more. In ECJ it is done before any processor runs.
 */
final class Lombok {
  private final Sources sources;
  private final Set<Element> seen = new HashSet<>();
  private final Set<String> annotations = new HashSet<>();

  Lombok(Element annotated, Sources sources) {
    this.sources = sources;
    if (CompilerQuirks.isEcj(annotated)) {
      return;
    }
    addType(annotated);
    for (String name : List.of(RuntimeNames.THUNKIFY, RuntimeNames.THUNKIFY_LIST)) {
      Mirrors.find(annotated, name).ifPresent(this::addValue);
    }
  }

  /**
   * The rounds that must pass before the methods are what they will be. Other changes are not
   * waited for, since Lombok in its turn may need the wrapper.
   */
  int roundsToWait() {
    if (annotations.contains("Delegate")) {
      return 2;
    }
    return makesStatic() ? 1 : 0;
  }

  boolean makesStatic() {
    return annotations.contains("UtilityClass");
  }

  /** Whether a method that is missing now, such as a setter, may be there in the next round. */
  boolean mayAddMembers() {
    return !annotations.isEmpty();
  }

  private void addValue(Object value) {
    if (value instanceof AnnotationMirror mirror) {
      mirror.getElementValues().values().forEach(this::addValue);
    } else if (value instanceof List<?> list) {
      list.forEach(this::addValue);
    } else if (value instanceof DeclaredType type) {
      addType(type.asElement());
    } else if (value instanceof AnnotationValue member && member.getValue() != null) {
      addValue(member.getValue());
    }
  }

  private void addType(Element element) {
    if (element instanceof TypeElement type
        && type.asType().getKind() == TypeKind.DECLARED
        && sources.contains(type)
        && seen.add(type)) {
      addAnnotationsOf(type);
      type.getEnclosedElements().forEach(this::addAnnotationsOf);
      addValue(type.getSuperclass());
    }
  }

  private void addAnnotationsOf(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (CompilerQuirks.isLomboks(Mirrors.typeOf(mirror))) {
        annotations.add(Mirrors.typeOf(mirror).getSimpleName().toString());
      }
    }
  }
}

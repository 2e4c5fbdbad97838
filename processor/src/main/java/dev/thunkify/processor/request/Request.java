package dev.thunkify.processor.request;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.MethodNames;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * One {@code @Thunkify}.
 *
 * @param isView whether the wrapper is a final class rather than a subtype
 * @param adapters the types that the annotation lists as holding adapters
 * @param completion the types whose parameters count as marked
 * @param cancel the name of the method that cancels, or the empty string
 * @param discard the name of the method that releases a result, or the empty string
 */
public record Request(
    Element annotated,
    AnnotationMirror mirror,
    TypeElement subject,
    ClassName name,
    boolean isView,
    List<TypeElement> adapters,
    MethodNames only,
    MethodNames skip,
    MethodNames events,
    List<TypeElement> completion,
    String cancel,
    boolean deep,
    String discard) {

  static String defaultName(TypeElement subject) {
    return String.join("_", ClassName.get(subject).simpleNames()) + "Thunks";
  }

  public boolean hasDefaultName() {
    return name.simpleName().equals(defaultName(subject));
  }
}

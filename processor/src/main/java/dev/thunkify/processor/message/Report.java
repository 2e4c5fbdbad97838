package dev.thunkify.processor.message;

import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Sources;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The messages about one annotated element. They are held back until it has been read to the end,
 * since an element that is put off is read again.
 */
public final class Report {
  /** One message at its place. */
  public record Entry(
      Diagnostic.Kind kind,
      String text,
      Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value) {}

  private final Element annotated;
  private final Sources sources;
  private final List<Entry> entries = new ArrayList<>();
  private int errors;

  public Report(Element annotated, Sources sources) {
    this.annotated = annotated;
    this.sources = sources;
  }

  /** Reports at a declaration, or at the annotated element if that one is in a class file. */
  public void at(Element element, Message message, Object... arguments) {
    add(sources.contains(element) ? element : annotated, null, null, message, arguments);
  }

  /** Reports at a member of an annotation on the annotated element. */
  public void atMember(
      AnnotationMirror annotation, String member, Message message, Object... arguments) {
    add(annotated, annotation, Mirrors.value(annotation, member).orElse(null), message, arguments);
  }

  /**
   * Reports at a member of an annotation on any element, or at the annotated one if that is in a
   * class file.
   */
  public void atMember(
      Element holder,
      AnnotationMirror annotation,
      String member,
      Message message,
      Object... arguments) {
    if (holder.equals(annotated)
        || (!(holder instanceof PackageElement) && sources.contains(holder))) {
      add(holder, annotation, Mirrors.value(annotation, member).orElse(null), message, arguments);
    } else {
      at(annotated, message, arguments);
    }
  }

  public int errors() {
    return errors;
  }

  public List<Entry> entries() {
    return entries;
  }

  private void add(
      Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value,
      Message message,
      Object... arguments) {
    if (message.kind() == Diagnostic.Kind.ERROR) {
      errors++;
    }
    entries.add(new Entry(message.kind(), message.format(arguments), element, annotation, value));
  }
}

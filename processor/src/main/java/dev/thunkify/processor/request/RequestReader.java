package dev.thunkify.processor.request;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.ParameterNames;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Reads the {@code @Thunkify} annotations of an element. */
public final class RequestReader {
  private RequestReader() {}

  public static List<Request> read(Element annotated, Elements elements, Report report) {
    List<AnnotationMirror> mirrors =
        Mirrors.repeated(annotated, RuntimeNames.THUNKIFY, RuntimeNames.THUNKIFY_LIST);
    String home = elements.getPackageOf(annotated).getQualifiedName().toString();
    return mirrors.stream().flatMap(m -> read(annotated, m, home, report).stream()).toList();
  }

  private static Optional<Request> read(
      Element annotated, AnnotationMirror mirror, String home, Report report) {
    TypeMirror of =
        Mirrors.value(mirror, "of")
            .map(value -> Mirrors.type(value, annotated))
            .filter(type -> type.getKind() != TypeKind.VOID)
            .orElse(null);
    if (of == null && annotated instanceof PackageElement) {
      report.atMember(mirror, "of", Message.PACKAGE_WITHOUT_OF);
      return Optional.empty();
    }
    TypeMirror wrapped = of == null ? annotated.asType() : of;
    if (!(wrapped instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement subject
        && subject.getKind() != ElementKind.ANNOTATION_TYPE)) {
      report.atMember(mirror, "of", Message.NOT_WRAPPABLE, wrapped);
      return Optional.empty();
    }
    String name = Mirrors.string(mirror, "name", annotated);
    if (name.isEmpty()) {
      name = Request.defaultName(subject);
    } else if (!ParameterNames.isUsable(name) || Visibility.RESTRICTED.contains(name)) {
      report.atMember(mirror, "name", Message.INVALID_NAME, name);
      return Optional.empty();
    }
    List<TypeElement> adapters = new ArrayList<>();
    for (AnnotationValue value : Mirrors.values(mirror, "adapters")) {
      TypeMirror type = Mirrors.type(value, annotated);
      if (!(type instanceof DeclaredType holder)) {
        report.atMember(mirror, "adapters", Message.NO_ADAPTERS, type);
        return Optional.empty();
      }
      adapters.add((TypeElement) holder.asElement());
    }
    return Optional.of(
        new Request(
            annotated,
            mirror,
            subject,
            ClassName.get(home, name),
            of != null
                || subject.getKind() != ElementKind.INTERFACE
                || subject.getModifiers().contains(Modifier.SEALED),
            adapters,
            new MethodNames(Mirrors.strings(mirror, "only", annotated)),
            new MethodNames(Mirrors.strings(mirror, "skip", annotated)),
            new MethodNames(Mirrors.strings(mirror, "events", annotated)),
            completion(annotated, mirror, subject, report),
            Mirrors.string(mirror, "cancel", annotated),
            Mirrors.string(mirror, "deep", annotated).equals("true"),
            Mirrors.string(mirror, "discard", annotated)));
  }

  private static List<TypeElement> completion(
      Element annotated, AnnotationMirror mirror, TypeElement subject, Report report) {
    List<TypeElement> types = new ArrayList<>();
    for (AnnotationValue value : Mirrors.values(mirror, "completion")) {
      TypeMirror type = Mirrors.type(value, annotated);
      if (type instanceof DeclaredType declared) {
        types.add((TypeElement) declared.asElement());
      } else {
        report.atMember(
            mirror, "completion", Message.COMPLETION_UNUSED, type, subject.getSimpleName());
      }
    }
    return types;
  }
}

package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.FailureGetters;
import dev.thunkify.processor.shape.ShapeDeclaration;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the {@code @Thunkify.Shape} annotations of one element, and checks them. */
public final class ShapeReader {
  private static final List<String> ROLES = List.of("success", "item", "end", "failure");

  private final Element holder;
  private final AnnotationMirror mirror;
  private final Site site;
  private final Report report;

  private ShapeReader(Element holder, AnnotationMirror mirror, Site site, Report report) {
    this.holder = holder;
    this.mirror = mirror;
    this.site = site;
    this.report = report;
  }

  /** The valid shapes on an element. The others are reported. */
  public static List<ShapeDeclaration> read(Element holder, Site site, Report report) {
    return mirrorsOn(holder).stream()
        .flatMap(mirror -> new ShapeReader(holder, mirror, site, report).read().stream())
        .toList();
  }

  static List<AnnotationMirror> mirrorsOn(Element holder) {
    return Mirrors.repeated(holder, RuntimeNames.SHAPE, RuntimeNames.SHAPES);
  }

  private Optional<ShapeDeclaration> read() {
    int errors = report.errors();
    TypeElement of = callbackType().orElse(null);
    if (of == null) {
      return Optional.empty();
    }
    ShapeDeclaration shape =
        new ShapeDeclaration(
            holder,
            mirror,
            Subject.read(of, site),
            names("success"),
            names("item"),
            names("end"),
            names("failure"),
            Mirrors.string(mirror, "error", holder),
            names("methods"),
            AdapterReader.context(mirror, holder));
    if (shape.success().isEmpty() == shape.item().isEmpty()
        || (shape.item().isEmpty() && !shape.end().isEmpty())) {
      report("of", Message.SHAPE_KIND, of.getSimpleName());
    } else if (lacksItsType(shape)) {
      String role = shape.item().isEmpty() ? "success" : "item";
      report(role, Message.SHAPE_WITHOUT_OF, of.getSimpleName(), names(role).names().get(0));
    } else {
      ROLES.forEach(role -> names(role).names().forEach(name -> checkName(shape, role, name)));
    }
    if (report.errors() == errors) {
      shape.type().methods().forEach(method -> checkMethod(shape, method));
    }
    if (report.errors() == errors && !shape.error().isEmpty()) {
      checkError(shape);
    }
    return report.errors() == errors ? Optional.of(shape) : Optional.empty();
  }

  private Optional<TypeElement> callbackType() {
    TypeMirror of =
        Mirrors.value(mirror, "of")
            .map(value -> Mirrors.type(value, holder))
            .filter(type -> type.getKind() != TypeKind.VOID)
            .orElse(holder.asType());
    if (of instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && site.callbackTypes().canExtend(type)) {
      return Optional.of(type);
    }
    report(
        "of",
        Message.SHAPE_TYPE,
        holder instanceof PackageElement && of.getKind() == TypeKind.PACKAGE ? holder : of);
    return Optional.empty();
  }

  /** Whether the shape describes the type that it stands on, of which it names no method at all. */
  private boolean lacksItsType(ShapeDeclaration shape) {
    List<Method> methods = shape.type().methods();
    return Mirrors.value(mirror, "of").isEmpty()
        && ROLES.stream()
            .flatMap(role -> names(role).names().stream())
            .noneMatch(
                name ->
                    methods.stream().anyMatch(m -> MethodNames.matches(name, m))
                        || MethodNames.nearest(name, methods).isPresent());
  }

  private MethodNames names(String member) {
    return new MethodNames(Mirrors.strings(mirror, member, holder));
  }

  private void checkName(ShapeDeclaration shape, String role, String name) {
    Subject type = shape.type();
    List<Method> named = type.methods().stream().filter(m -> MethodNames.matches(name, m)).toList();
    if (named.isEmpty()) {
      report(role, Message.UNKNOWN_METHOD, role, name, type.name(), hint(name, type));
    } else if (named.stream().noneMatch(site.callbackTypes()::canOverride)) {
      report(role, Message.SHAPE_FINAL_METHOD, role, name);
    }
  }

  private String hint(String name, Subject type) {
    Optional<String> nearest = MethodNames.nearest(name, type.methods());
    List<String> choices =
        type.methods().stream()
            .filter(method -> !method.isStatic() && site.callbackTypes().canOverride(method))
            .map(Method::name)
            .distinct()
            .sorted()
            .toList();
    return nearest.isPresent() || choices.isEmpty()
        ? Message.suggestion(nearest)
        : Message.choice(choices);
  }

  private void checkMethod(ShapeDeclaration shape, Method method) {
    String described = shape.type().name() + "." + method.describe();
    if (CallbackTypes.isRequired(method.element())
        && !(NoValue.is(method.returnType()) && site.callbackTypes().canOverride(method))) {
      report("of", Message.SHAPE_NEEDS_ADAPTER, described);
    } else if (shape.gives(method) && shape.ends(method)) {
      report("end", Message.SHAPE_TWO_ROLES, described);
    } else if (shape.isErrorFirst(method)
        && (method.parameters().isEmpty()
            || !FailureGetters.canBeStatus(method.parameterType(0)))) {
      report("failure", Message.SHAPE_NO_STATUS, described);
    }
  }

  /** A result whose type is a variable can be checked only where the shape is used. */
  private void checkError(ShapeDeclaration shape) {
    List<Type> values =
        shape.type().methods().stream()
            .filter(shape::gives)
            .flatMap(method -> method.parameterTypes().stream())
            .toList();
    MissingTypeException.check(values, holder);
    if (values.stream().noneMatch(Type.Variable.class::isInstance)) {
      checkError(shape, values, site, report);
    }
  }

  /** Reports if none of the values has the method that {@code error} names. */
  static void checkError(ShapeDeclaration shape, List<Type> values, Site site, Report report) {
    List<Method> getters =
        values.stream().flatMap(value -> FailureGetters.all(value, site).stream()).toList();
    if (getters.stream().noneMatch(getter -> MethodNames.matches(shape.error(), getter))) {
      String hint = Message.suggestion(MethodNames.nearest(shape.error(), getters));
      report.atMember(
          shape.holder(),
          shape.mirror(),
          "error",
          Message.SHAPE_ERROR,
          shape.error(),
          shape.type().name(),
          hint);
    }
  }

  private void report(String member, Message message, Object... arguments) {
    report.atMember(holder, mirror, member, message, arguments);
  }
}

package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import dev.thunkify.processor.types.Subject;
import dev.thunkify.processor.types.Visibility;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Checks an annotation against the wrapped type, before any method is decided. */
public final class RequestChecks {
  private final Job job;
  private final Request request;
  private final Subject subject;
  private final Visibility visibility;
  private final Report report;

  public RequestChecks(Job job) {
    this.job = job;
    this.request = job.request();
    this.subject = job.subject();
    this.visibility = job.site().visibility();
    this.report = job.report();
  }

  public void check() {
    request.only().names().forEach(name -> checkName("only", name));
    request.skip().names().forEach(name -> checkName("skip", name));
    request.events().names().forEach(name -> checkName("events", name));

    request.completion().forEach(this::checkCompletion);
    TypeElement hidden = visibility.firstHidden(subject.types()).orElse(null);
    if (hidden != null) {
      report.at(request.annotated(), job.cannotSee(hidden), request.name().simpleName(), hidden);
    } else if (!request.isView()) {
      subject.methods().stream().filter(m -> !m.isStatic()).forEach(this::checkForwardable);
    }
  }

  private void checkName(String member, String name) {
    if (subject.methods().stream().noneMatch(method -> MethodNames.matches(name, method))) {
      String hint = Message.suggestion(MethodNames.nearest(name, subject.methods()));
      report.atMember(
          request.mirror(), member, Message.UNKNOWN_METHOD, member, name, subject.name(), hint);
    }
  }

  private void checkCompletion(TypeElement callback) {
    if (subject.methods().stream()
        .flatMap(method -> method.parameterTypes().stream())
        .noneMatch(type -> type instanceof Type.Declared its && its.element().equals(callback))) {
      report.atMember(
          request.mirror(),
          "completion",
          Message.COMPLETION_UNUSED,
          callback.getSimpleName(),
          subject.name());
    }
  }

  private void checkForwardable(Method method) {
    List<Type> types = method.types();
    MissingTypeException.check(types, method.element());
    String why =
        visibility.firstHidden(types).map(type -> Reason.HIDDEN_TYPE.format(type)).orElse(null);
    if (why == null && clashesWithObject(method)) {
      why = Reason.CLASHES_WITH_OBJECT.format();
    } else if (!ParameterNames.isUsable(method.name())) {
      why = Reason.UNSPEAKABLE.format();
    }
    if (why != null) {
      report.at(method.element(), Message.CANNOT_EXTEND, job.describe(method), why, subject.name());
    }
  }

  /** An interface does not inherit the protected methods of Object, but its implementations do. */
  private static boolean clashesWithObject(Method method) {
    return method.parameters().isEmpty()
        && switch (method.name()) {
          case "clone" ->
              method.returnType() instanceof Type.Primitive
                  || !method.typeParameters().isEmpty()
                  || !method.thrown().stream()
                      .allMatch(t -> t.is("java.lang.CloneNotSupportedException"));
          case "finalize" -> !method.returnType().isVoid() || !method.typeParameters().isEmpty();
          default -> false;
        };
  }
}

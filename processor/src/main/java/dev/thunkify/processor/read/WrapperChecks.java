package dev.thunkify.processor.read;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import dev.thunkify.processor.types.Subject;
import dev.thunkify.processor.types.Visibility;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Finds what would keep a wrapper from compiling, or from being what was asked for. */
final class WrapperChecks {
  private final Job job;
  private final Request request;
  private final Subject subject;
  private final Visibility visibility;
  private final Report report;

  WrapperChecks(Job job) {
    this.job = job;
    this.request = job.request();
    this.subject = job.subject();
    this.visibility = job.site().visibility();
    this.report = job.report();
  }

  /** Checks the annotation against the wrapped type. */
  void checkRequest() {
    request.only().names().forEach(name -> checkName("only", name));
    request.skip().names().forEach(name -> checkName("skip", name));
    request.events().names().forEach(name -> checkName("events", name));
    if (!request.cancel().isEmpty()) {
      checkName("cancel", request.cancel());
    }
    request.completion().forEach(this::checkCompletion);
    TypeElement hidden = visibility.firstHidden(subject.types()).orElse(null);
    if (hidden != null) {
      report.at(request.annotated(), cannotSee(hidden), request.name().simpleName(), hidden);
    } else if (!request.isView()) {
      subject.methods().stream().filter(m -> !m.isStatic()).forEach(this::checkForwardable);
    }
  }

  private Message cannotSee(TypeElement hidden) {
    return visibility.hasName(hidden) ? Message.HIDDEN_TYPE : Message.NAMELESS_TYPE;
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

  /**
   * Withdraws a thunk form that would need a type which its package cannot name, or that gives way
   * and could not call its method.
   */
  Decision checkWritable(Decision decision) {
    Method method = decision.method();
    Match match = decision.match();
    if (match == null) {
      return decision;
    } else if (match.givesWay()
        && !job.isInherited(method)
        && Receivers.isUncallable(job, method)) {
      Decision refusal = Decision.no(method, Reason.INACCESSIBLE);
      report.at(method.element(), Message.LEFT_OUT, job.describe(method), refusal.why());
      return refusal;
    }
    List<Type> types = method.types();
    match.arguments().values().forEach(argument -> types.addAll(argument.types()));
    if (match.result() != null) {
      types.add(match.result());
    }
    TypeElement hidden = visibility.firstHidden(types).orElse(null);
    if (hidden == null) {
      return decision;
    }
    Decision refusal = Decision.no(method, Reason.HIDDEN_TYPE, hidden);
    if (!match.givesWay()
        && (job.site().sources().contains(method.element()) || !request.only().isEmpty())) {
      report.at(method.element(), cannotSee(hidden), job.describe(method), hidden);
    } else {
      report.at(method.element(), Message.LEFT_OUT, job.describe(method), refusal.why());
    }
    return refusal;
  }

  /** Checks that there is something to wrap, and that it includes all that was asked for. */
  void checkDecisions(List<Decision> decisions) {
    request.only().names().forEach(name -> checkNamed("only", name, decisions));
    request.events().names().forEach(name -> checkNamed("events", name, decisions));
    if (request.only().isEmpty()
        && request.events().isEmpty()
        && decisions.stream().noneMatch(Decision::hasCallbackForm)) {
      NearMisses.report(job, decisions);
    }
  }

  private void checkNamed(String member, String name, List<Decision> decisions) {
    List<Decision> named =
        decisions.stream().filter(d -> MethodNames.matches(name, d.method())).toList();
    if (named.stream().allMatch(decision -> decision.match() == null)) {
      NearMisses.reportNamed(job, member, name, named);
    }
  }

  /** Checks that each class which has lost its simple name can fall back on its qualified one. */
  void checkScope(Wrapper wrapper) {
    Set<String> members = wrapper.scope().members();
    if (members.isEmpty()) {
      return;
    }
    Set<ClassName> needed = new LinkedHashSet<>();
    wrapper.methods().forEach(method -> needed.add(method.thunkForm().kind().type()));
    needed.add(ClassName.get(Objects.class));
    for (Type type : typesOf(wrapper)) {
      for (Type part : type.flatten()) {
        if (part instanceof Type.Declared declared) {
          needed.add(ClassName.get(Mirrors.topLevel(declared.element())));
        }
      }
    }
    for (ClassName name : needed) {
      if (wrapper.hides(name) && members.contains(name.canonicalName().split("\\.", 2)[0])) {
        report.at(request.annotated(), Message.SHADOWED_TYPE, name);
      }
    }
  }

  private List<Type> typesOf(Wrapper wrapper) {
    List<Type> types = subject.types();
    wrapper.forwarded().forEach(form -> types.addAll(form.method().types()));
    for (Wrapper.DualMethod method : wrapper.methods()) {
      types.addAll(method.thunkForm().target().types());
      method.thunkForm().arguments().forEach(argument -> types.addAll(argument.types()));
    }
    job.adapters().forEach(adapter -> types.add(Type.Declared.of(adapter.method().declarer())));
    return types;
  }
}

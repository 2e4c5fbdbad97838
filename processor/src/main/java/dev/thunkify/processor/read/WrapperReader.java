package dev.thunkify.processor.read;

import dev.thunkify.processor.header.Lint;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads and validates one wrapped type, and describes its wrapper. */
final class WrapperReader {
  private final Job job;
  private final Request request;
  private final Subject subject;
  private final Site site;
  private final Report report;
  private final boolean explain;

  WrapperReader(Job job, boolean explain) {
    this.job = job;
    this.request = job.request();
    this.subject = job.subject();
    this.site = job.site();
    this.report = job.report();
    this.explain = explain;
  }

  /** The wrapper, unless an error has been reported. */
  Optional<Wrapper> read() {
    int errors = report.errors();
    WrapperChecks checks = new WrapperChecks(job);
    checks.checkRequest();
    Cancellations cancellations = new Cancellations(job);
    if (report.errors() > errors) {
      return Optional.empty();
    }
    CallbackFinder finder = new CallbackFinder(job);
    List<Decision> decisions =
        subject.methods().stream()
            .map(Method::withoutArrayBounds)
            .map(finder::decide)
            .map(checks::checkWritable)
            .toList();
    if (report.errors() == errors) {
      checks.checkDecisions(decisions);
    }
    ResultRecords records = new ResultRecords(job);
    ThunkNames names = new ThunkNames(job, present(decisions));
    List<Wrapper.DualMethod> methods =
        methods(decisions, new ThunkFormReader(job, names, records, cancellations));
    Map<ExecutableElement, Type> receivers = Receivers.of(job, present(decisions));
    Wrapper wrapper =
        new Wrapper(
            request.annotated(),
            request.name(),
            subject.type(),
            subject.typeParameters(),
            request.isView(),
            Visibility.isPublic(subject.element()),
            header(methods, List.copyOf(receivers.values())),
            request.isView() ? List.of() : forwarded(),
            methods,
            records.all(),
            receivers,
            scope(methods, records.all()));
    checks.checkScope(wrapper);
    return report.errors() == errors ? Optional.of(wrapper) : Optional.empty();
  }

  /** The methods that the wrapper has beside its thunk forms. */
  private List<Method> present(List<Decision> decisions) {
    return decisions.stream()
        .filter(decision -> decision.match() != null || isInherited(decision.method()))
        .map(Decision::method)
        .toList();
  }

  private boolean isInherited(Method method) {
    return !request.isView() && !method.isStatic();
  }

  private List<Wrapper.DualMethod> methods(List<Decision> decisions, ThunkFormReader reader) {
    List<Wrapper.DualMethod> methods = new ArrayList<>();
    for (Decision decision : decisions) {
      Method method = decision.method();
      Match match = decision.match();
      ThunkForm form = match == null ? null : reader.read(method, match).orElse(null);
      if (form != null) {
        CallbackForm callbackForm =
            isInherited(method)
                ? null
                : callbackForm(method, job.headers().docs().ofCallbackForm(subject, method));
        methods.add(new Wrapper.DualMethod(callbackForm, form));
      }
      if (explain) {
        explain(decision, form);
      }
    }
    return methods;
  }

  private void explain(Decision decision, @Nullable ThunkForm form) {
    Element element = decision.method().element();
    String method = job.describe(decision.method());
    if (form == null) {
      String why = decision.match() == null ? decision.why() : Reason.INHERITED.format();
      report.at(element, Message.EXPLAIN_NO_THUNK_FORM, method, why);
    } else {
      String stops =
          Message.cancellation(
              form.cancellations().stream()
                  .map(
                      stop -> stop.method().declarer().getSimpleName() + "." + stop.method().name())
                  .toList());
      report.at(
          element, Message.EXPLAIN_THUNK_FORM, method, form.describe(), decision.why(), stops);
    }
  }

  private List<CallbackForm> forwarded() {
    return subject.methods().stream()
        .filter(this::isInherited)
        .map(method -> callbackForm(method.overriding(), Doc.NONE))
        .toList();
  }

  private CallbackForm callbackForm(Method method, Doc doc) {
    List<Annotation> annotations =
        job.headers().annotations().ofMethod(method, method.isVarargs(), request.isView());
    return new CallbackForm(
        method,
        new Header(doc, annotations, job.headers().lint().ofCallbackForm(method, annotations)));
  }

  private Header header(List<Wrapper.DualMethod> methods, List<Type> receivers) {
    List<Annotation> annotations = job.headers().annotations().ofWrapper(subject.element());
    Lint lint = job.headers().lint();
    SortedSet<String> suppressed = lint.ofWrapper(subject, request.isView(), methods, annotations);
    suppressed.addAll(lint.ofTypes(receivers));
    return new Header(
        job.headers().docs().ofWrapper(subject, request.isView()), annotations, suppressed);
  }

  private Wrapper.Scope scope(List<Wrapper.DualMethod> methods, List<ResultRecord> records) {
    Set<TypeElement> extended = new HashSet<>();
    List<TypeParameter> variables = new ArrayList<>(subject.typeParameters());
    if (!request.isView()) {
      extended.add(subject.element());
      subject.methods().forEach(method -> variables.addAll(method.typeParameters()));
    }
    for (Wrapper.DualMethod method : methods) {
      if (method.callbackForm() != null) {
        variables.addAll(method.callbackForm().method().typeParameters());
      }
      for (Argument argument : method.thunkForm().arguments()) {
        if (argument instanceof Argument.Implemented callback && !callback.lambda()) {
          extended.add(callback.type().element());
        }
      }
    }
    Set<String> members = new HashSet<>();
    for (ResultRecord record : records) {
      members.add(record.name().simpleName());
      variables.addAll(record.typeParameters());
    }
    extended.forEach(type -> members.addAll(site.members().inheritedNames(type)));
    variables.forEach(variable -> members.add(variable.name()));
    return new Wrapper.Scope(members, site.visibility().neighbours());
  }
}

package dev.thunkify.processor.assemble;

import dev.thunkify.processor.advice.DecisionErrors;
import dev.thunkify.processor.advice.DecisionNotes;
import dev.thunkify.processor.advice.Explanations;
import dev.thunkify.processor.advice.UnusedStops;
import dev.thunkify.processor.assemble.FormAllocation.Allotment;
import dev.thunkify.processor.decide.Decider;
import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.deep.Contents;
import dev.thunkify.processor.deep.DeepReader;
import dev.thunkify.processor.deep.DiscardReader;
import dev.thunkify.processor.deep.WrapperIndex;
import dev.thunkify.processor.header.Lint;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.request.RequestChecks;
import dev.thunkify.processor.stop.Cancellations;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Reads and validates one wrapped type, and describes its wrapper. */
public final class WrapperReader {
  private final Job job;
  private final Request request;
  private final Subject subject;
  private final Site site;
  private final Report report;
  private final WrapperIndex index;
  private final boolean explain;

  public WrapperReader(Job job, WrapperIndex index, boolean explain) {
    this.job = job;
    this.request = job.request();
    this.subject = job.subject();
    this.site = job.site();
    this.report = job.report();
    this.index = index;
    this.explain = explain;
  }

  /** The wrapper, unless an error has been reported. */
  public Optional<Wrapper> read() {
    int errors = report.errors();
    new RequestChecks(job).check();
    Cancellations cancellations = new Cancellations(job);
    if (report.errors() > errors) {
      return Optional.empty();
    }
    List<Decision> decisions = Decider.decideAll(job, cancellations);
    DecisionErrors.report(job, decisions, errors);
    ResultRecords records = new ResultRecords(job);
    List<Allotment> allotments = new FormAllocation(job, decisions, records, cancellations).allot();
    if (report.errors() == errors) {
      cancellations.checkUsed();
    }
    Contents contents =
        new Contents(forwarded(allotments), methods(allotments), records.all(), null);
    if (request.deep()) {
      contents = new DeepReader(job, index, contents, this::declared).read();
    }
    // A result that is missing because of another error is no news.
    if (!request.discard().isEmpty() && report.errors() == errors) {
      contents = new DiscardReader(job, index).read(contents);
    }
    List<Wrapper.DualMethod> methods = contents.methods();
    List<CallbackForm> forwarded = contents.forwarded();
    tell(allotments, contents);
    Map<ExecutableElement, Type> receivers = Receivers.of(job, called(allotments, forwarded));
    List<TypeParameter> variables = variables(forwarded, methods, contents.records());
    Wrapper wrapper =
        new Wrapper(
            request.annotated(),
            request.name(),
            subject.type(),
            subject.typeParameters(),
            request.isView(),
            Visibility.isPublic(subject.element()),
            header(forwarded, methods, List.copyOf(receivers.values()), variables),
            forwarded,
            methods,
            contents.records(),
            receivers,
            scope(contents, variables),
            contents.depth());
    ScopeCheck.check(job, wrapper);
    return report.errors() == errors ? Optional.of(wrapper) : Optional.empty();
  }

  /** The methods that the wrapper passes on, and those to which it passes something to stop. */
  private Set<Method> called(List<Allotment> allotments, List<CallbackForm> forwarded) {
    Set<Method> called = new LinkedHashSet<>();
    for (Allotment allotment : allotments) {
      Decision decision = allotment.decision();
      if (decision.hasCallbackForm() || job.isInherited(decision.method())) {
        called.add(decision.method());
      }
      Stream.ofNullable(allotment.form())
          .flatMap(form -> form.cancellations().stream())
          .filter(stop -> !stop.onHandle() && !stop.isPlain())
          .forEach(stop -> called.add(stop.method()));
    }
    forwarded.stream()
        .map(CallbackForm::method)
        .filter(method -> !job.isInherited(method))
        .forEach(called::add);
    return called;
  }

  private List<Wrapper.DualMethod> methods(List<Allotment> allotments) {
    List<Wrapper.DualMethod> methods = new ArrayList<>();
    for (Allotment allotment : allotments) {
      Method method = allotment.decision().method();
      ThunkForm form = allotment.form();
      if (form != null) {
        methods.add(
            new Wrapper.DualMethod(job.isInherited(method) ? null : declared(method), form));
      }
    }
    return methods;
  }

  private void tell(List<Allotment> allotments, Contents contents) {
    Map<Signature, ThunkForm> finished = new HashMap<>();
    contents
        .methods()
        .forEach(each -> finished.put(each.thunkForm().signature(), each.thunkForm()));
    Set<TypeElement> covered = contents.depth() == null ? Set.of() : contents.depth().covered();
    List<Decision> own = new ArrayList<>();
    for (Allotment each : allotments) {
      Decision decision = each.decision();
      ThunkForm form = each.form() == null ? null : finished.get(each.form().signature());
      // A parent's annotation has had the notes about the methods that are left to its wrapper.
      if (form != null
          || (decision instanceof Decision.Refusal
              && !covered.contains(decision.method().declarer()))) {
        own.add(decision);
      }
      if (explain) {
        Explanations.report(job, decision, form);
      }
    }
    DecisionNotes.report(job, own);
    UnusedStops.report(
        job, allotments.stream().flatMap(each -> Stream.ofNullable(each.form())).toList());
  }

  private List<CallbackForm> forwarded(List<Allotment> allotments) {
    List<CallbackForm> forms = new ArrayList<>();
    for (Allotment allotment : allotments) {
      Method method = allotment.decision().method();
      if (allotment.decision() instanceof Decision.Refusal refusal
          && refusal.hasCallbackForm()
          && !job.isInherited(method)) {
        forms.add(declared(method));
      }
    }
    subject.methods().stream()
        .filter(job::isInherited)
        .forEach(method -> forms.add(callbackForm(method.overriding(), Doc.NONE)));
    return forms;
  }

  private CallbackForm declared(Method method) {
    return callbackForm(method, job.headers().docs().ofCallbackForm(subject, method));
  }

  private CallbackForm callbackForm(Method method, Doc doc) {
    List<Annotation> annotations =
        job.headers().annotations().ofMethod(method, method.isVarargs(), request.isView());
    return new CallbackForm(
        method,
        new Header(doc, annotations, job.headers().lint().ofCallbackForm(method, annotations)));
  }

  private Header header(
      List<CallbackForm> forwarded,
      List<Wrapper.DualMethod> methods,
      List<Type> receivers,
      List<TypeParameter> variables) {
    List<Annotation> annotations = job.headers().annotations().ofWrapper(subject.element());
    Lint lint = job.headers().lint();
    SortedSet<String> suppressed =
        lint.ofWrapper(subject, request.isView(), forwarded, methods, annotations);
    suppressed.addAll(lint.ofTypes(receivers));
    suppressed.addAll(lint.ofVariables(variables));
    boolean hasEvents = methods.stream().anyMatch(m -> m.thunkForm().kind() == FormKind.EVENTS);
    Header header =
        new Header(
            job.headers().docs().ofWrapper(subject, request.isView(), hasEvents),
            annotations,
            suppressed);
    return request.deep()
        ? header.withParagraph("A result whose type has a wrapper is handed out in that wrapper.")
        : header;
  }

  /** The type variables that are declared anywhere in the wrapper. */
  private List<TypeParameter> variables(
      List<CallbackForm> forwarded, List<Wrapper.DualMethod> methods, List<ResultRecord> records) {
    List<TypeParameter> variables = new ArrayList<>(subject.typeParameters());
    if (!request.isView()) {
      subject.methods().forEach(method -> variables.addAll(method.typeParameters()));
    }
    forwarded.forEach(form -> variables.addAll(form.method().typeParameters()));
    for (Wrapper.DualMethod method : methods) {
      if (method.callbackForm() != null) {
        variables.addAll(method.callbackForm().method().typeParameters());
      }
    }
    records.forEach(record -> variables.addAll(record.typeParameters()));
    return variables;
  }

  private Wrapper.Scope scope(Contents contents, List<TypeParameter> variables) {
    Set<TypeElement> extended = new HashSet<>();
    if (!request.isView()) {
      extended.add(subject.element());
    }
    for (Wrapper.DualMethod method : contents.methods()) {
      for (Argument argument : method.thunkForm().arguments()) {
        if (argument instanceof Argument.Implemented callback && !callback.lambda()) {
          extended.add(callback.type().element());
        }
      }
    }
    Set<String> members = new HashSet<>();
    if (contents.depth() != null) {
      members.addAll(contents.depth().inheritedNames());
    }
    contents.records().stream()
        .flatMap(ResultRecord::flatten)
        .forEach(record -> members.add(record.name().simpleName()));
    extended.forEach(type -> members.addAll(site.members().inheritedNames(type)));
    variables.forEach(variable -> members.add(variable.name()));
    return new Wrapper.Scope(members, site.visibility().neighbours());
  }
}

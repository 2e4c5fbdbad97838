package dev.thunkify.processor.assemble;

import static java.util.Objects.requireNonNull;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.stop.Cancellations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the forms of one wrapper their signatures, in the order of their {@link Priority}. A form
 * of a lower priority gets only what leaves every call of the others as it is.
 */
final class FormAllocation {
  /**
   * The last word on one method.
   *
   * @param form null if it has no thunk form, or inherits it
   */
  record Allotment(Decision decision, @Nullable ThunkForm form) {}

  private final Job job;
  private final List<Decision> decisions;
  private final ResultRecords records;
  private final ThunkNames names;
  private final ThunkFormReader reader;
  private final Confusions confusions;

  FormAllocation(
      Job job, List<Decision> decisions, ResultRecords records, Cancellations cancellations) {
    this.job = job;
    this.decisions = decisions;
    this.records = records;
    List<Method> present =
        decisions.stream()
            .filter(decision -> isSettled(decision) || job.isInherited(decision.method()))
            .map(Decision::method)
            .toList();
    this.names = new ThunkNames(job, present);
    this.reader = new ThunkFormReader(job, names, records, cancellations);
    this.confusions = new Confusions(job.site());
    if (decisions.stream().anyMatch(FormAllocation::isSettled)) {
      present.forEach(method -> confusions.add(method.signature(), method.isVarargs()));
    }
  }

  /** Whether the method's callback form is in the wrapper whatever else is. */
  private static boolean isSettled(Decision decision) {
    return decision instanceof Decision.Form form
        ? form.match().priority() == Priority.HIGH
        : decision.hasCallbackForm();
  }

  /** One allotment for each decision, in the same order. */
  List<Allotment> allot() {
    List<Allotment> all = new ArrayList<>();
    decisions.forEach(decision -> all.add(settle(decision)));
    serve(all, Priority.MEDIUM);
    if (decisions.stream()
        .anyMatch(each -> each instanceof Decision.Form form && form.priority() == Priority.LOW)) {
      protect(all);
      serve(all, Priority.LOW);
    }
    return all;
  }

  /** Keeps the forms of the lowest priority from disturbing any call that compiles without them. */
  private void protect(List<Allotment> all) {
    List<Decision> earlier =
        all.stream()
            .map(Allotment::decision)
            .filter(
                each ->
                    isSettled(each)
                        || (each instanceof Decision.Form form
                            && form.priority() == Priority.MEDIUM))
            .toList();
    if (!earlier.isEmpty()) {
      Stream.concat(
              earlier.stream().map(Decision::method),
              job.subject().methods().stream().filter(job::isInherited))
          .forEach(method -> confusions.add(method.signature(), method.isVarargs()));
      all.stream()
          .flatMap(each -> Stream.ofNullable(each.form()))
          .forEach(form -> confusions.add(form.signature(), form.isVarargs()));
    }
  }

  private void serve(List<Allotment> all, Priority priority) {
    serve(all, priority, this::admitCallbackForm);
    serve(all, priority, this::admitThunkForm);
  }

  private static void serve(
      List<Allotment> all, Priority priority, Function<Decision.Form, Allotment> step) {
    all.replaceAll(
        each ->
            each.decision() instanceof Decision.Form form && form.priority() == priority
                ? step.apply(form)
                : each);
  }

  private Allotment settle(Decision decision) {
    if (!isSettled(decision)) {
      return new Allotment(decision, null);
    } else if (decision instanceof Decision.Refusal refusal) {
      records.reserve(requireNonNull(refusal.finding()).match());
      return new Allotment(decision, null);
    } else if (decision instanceof Decision.Form later && later.priority() != Priority.HIGH) {
      records.reserve(later.match());
      return new Allotment(decision, null);
    }
    ThunkForm form = reader.read((Decision.Form) decision).orElse(null);
    if (form != null) {
      confusions.add(
          Signature.of(form.name(), Parameter.types(form.parameters())), form.isVarargs());
    }
    return new Allotment(decision, form);
  }

  private Allotment admitCallbackForm(Decision.Form decision) {
    Method method = decision.method();
    if (!job.isInherited(method) && !isSettled(decision)) {
      Signature obstacle = obstacle(method.signature(), method.isVarargs()).orElse(null);
      if (obstacle != null) {
        return leaveOut(decision, obstacle);
      }
      names.addPresent(method);
    }
    return new Allotment(decision, null);
  }

  private Allotment admitThunkForm(Decision.Form decision) {
    Method method = decision.method();
    FormKind kind = decision.finding().kind();
    List<Argument> arguments = decision.match().argumentsFor(method);
    String wanted = method.name() + decision.match().suffix();
    List<Type> types = Parameter.types(Argument.passed(arguments));
    boolean varargs = ThunkForm.isVarargs(method, arguments);
    Signature obstacle = obstacle(names.signatureFor(kind, wanted, types), varargs).orElse(null);
    return obstacle == null || names.isInherited(kind, wanted, types)
        ? new Allotment(decision, reader.read(decision).orElse(null))
        : leaveOut(decision, obstacle);
  }

  private Optional<Signature> obstacle(Signature signature, boolean isVarargs) {
    return names.isFree(signature) ? confusions.with(signature, isVarargs) : Optional.of(signature);
  }

  private static Allotment leaveOut(Decision.Form decision, Signature obstacle) {
    Why why = Reason.CONFUSABLE.with(obstacle.describe());
    return new Allotment(decision.refused(Obstacle.CONFUSABLE, why), null);
  }
}

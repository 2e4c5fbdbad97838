package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the methods of one wrapper their forms. Those whose match gives way come last, and get only
 * what leaves every call of the others as it is.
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
  private final ThunkNames names;
  private final ThunkFormReader reader;
  private final Confusions confusions;

  FormAllocation(
      Job job,
      List<Decision> decisions,
      ResultRecords records,
      Cancellations cancellations,
      Vetting vetting) {
    this.job = job;
    this.decisions = decisions;
    List<Method> present =
        decisions.stream()
            .filter(decision -> isSettled(decision) || job.isInherited(decision.method()))
            .map(Decision::method)
            .toList();
    this.names = new ThunkNames(job, present);
    this.reader = new ThunkFormReader(job, names, records, cancellations, vetting);
    this.confusions = new Confusions(job.site());
    if (decisions.stream().anyMatch(FormAllocation::isSettled)) {
      present.forEach(method -> confusions.add(method.signature(), method.isVarargs()));
    }
  }

  private static boolean isSettled(Decision decision) {
    return decision.hasCallbackForm() && !decision.givesWay();
  }

  /** One allotment for each decision, in the same order. */
  List<Allotment> allot() {
    List<Allotment> all = new ArrayList<>();
    decisions.forEach(decision -> all.add(settle(decision)));
    all.replaceAll(each -> each.decision().givesWay() ? admitCallbackForm(each.decision()) : each);
    all.replaceAll(each -> each.decision().givesWay() ? admitThunkForm(each.decision()) : each);
    return all;
  }

  private Allotment settle(Decision decision) {
    Match match = decision.match();
    if (decision.withheld() != null) {
      reader.reserve(decision.withheld());
    }
    ThunkForm form =
        match == null || match.givesWay() ? null : reader.read(decision, match).orElse(null);
    if (form != null) {
      confusions.add(
          Signature.of(form.name(), Parameter.types(form.parameters())), form.isVarargs());
    }
    return new Allotment(decision, form);
  }

  private Allotment admitCallbackForm(Decision decision) {
    Method method = decision.method();
    if (!job.isInherited(method)) {
      Signature obstacle = obstacle(method.signature(), method.isVarargs()).orElse(null);
      if (obstacle != null) {
        return leaveOut(decision, obstacle);
      }
      names.addPresent(method);
    }
    return new Allotment(decision, null);
  }

  private Allotment admitThunkForm(Decision decision) {
    Method method = decision.method();
    Match match = Optional.ofNullable(decision.match()).orElseThrow();
    List<Argument> arguments = ThunkFormReader.arguments(method, match);
    String wanted = method.name() + match.suffix();
    List<Type> types = Parameter.types(Argument.passed(arguments));
    boolean varargs = ThunkForm.isVarargs(method, arguments);
    Signature obstacle =
        obstacle(names.signatureFor(FormKind.THUNK, wanted, types), varargs).orElse(null);
    return obstacle == null || names.isInherited(FormKind.THUNK, wanted, types)
        ? new Allotment(decision, reader.read(decision, match).orElse(null))
        : leaveOut(decision, obstacle);
  }

  private Optional<Signature> obstacle(Signature signature, boolean isVarargs) {
    return names.isFree(signature) ? confusions.with(signature, isVarargs) : Optional.of(signature);
  }

  private Allotment leaveOut(Decision decision, Signature obstacle) {
    Method method = decision.method();
    String why = Reason.CONFUSABLE.format(obstacle.describe());
    job.report()
        .at(method.element(), Message.GIVES_WAY, job.describe(method), why, job.nameOf(method));
    return new Allotment(decision.withheld(why), null);
  }
}

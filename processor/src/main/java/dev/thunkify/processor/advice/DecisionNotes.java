package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;

/** Tells of the methods that were left without a form, and of the doubts about the forms. */
public final class DecisionNotes {
  private DecisionNotes() {}

  /**
   * Reports the notes of one wrapper.
   *
   * @param decisions all but those whose form the wrapper inherits
   */
  public static void report(Job job, List<Decision> decisions) {
    DecisionErrors.refusals(decisions).stream()
        .filter(refusal -> !DecisionErrors.isError(job, refusal))
        .forEach(refusal -> report(job, refusal));
    reportDoubts(job, decisions);
  }

  private static void report(Job job, Decision.Refusal refusal) {
    Method method = refusal.method();
    Element place = method.element();
    String described = job.describe(method);
    String why = refusal.why().text();
    Report report = job.report();
    switch (refusal.obstacle()) {
      case TWO_CALLBACKS, UNCALLABLE, HIDDEN_TYPE ->
          report.at(place, Message.LEFT_OUT, described, why);
      case STREAM ->
          report.at(place, Message.STREAM, described, why, method.name(), job.nameOf(method));
      case WRONG_FORM -> report.at(place, Message.WRONG_FORM, described, why, job.nameOf(method));
      case CONFUSABLE -> report.at(place, Message.GIVES_WAY, described, why, job.nameOf(method));
      default -> {}
    }
  }

  private static void reportDoubts(Job job, List<Decision> decisions) {
    List<String> lines =
        decisions.stream()
            .filter(Decision.Form.class::isInstance)
            .map(Decision.Form.class::cast)
            .sorted(Comparator.comparing(form -> form.match().priority()))
            .flatMap(
                form ->
                    form.doubts().stream()
                        .map(doubt -> '"' + job.nameOf(form.method()) + "\": " + doubt.text()))
            .toList();
    if (!lines.isEmpty()) {
      Request request = job.request();
      String wrapper = request.name().simpleName();
      job.report()
          .atMember(request.mirror(), "of", Message.DOUBTS, wrapper, String.join("\n  ", lines));
    }
  }
}

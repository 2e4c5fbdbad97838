package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.shape.FutureListenerShape;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells of the methods that were left without a form, and of the doubts about the forms. */
public final class DecisionNotes {
  private DecisionNotes() {}

  /**
   * Reports the notes of one wrapper.
   *
   * @param decisions all but those whose form the wrapper inherits
   */
  public static void report(Job job, List<Decision> decisions) {
    reportPassedOver(job, decisions);
    reportDoubts(job, decisions);
    for (Decision decision : decisions) {
      if (decision instanceof Decision.Form form
          && form.finding().kind() == FormKind.EVENTS
          && form.finding().description() == null
          && new FutureListenerShape().match(form.finding().candidate()).isPresent()) {
        Method method = form.method();
        job.report()
            .at(
                method.element(),
                Message.FUTURE_AS_EVENTS,
                job.describe(method),
                job.nameOf(method));
      }
    }
  }

  /**
   * An error has told of these methods already, if the wrapper has no form or one is asked for in
   * vain.
   */
  private static void reportPassedOver(Job job, List<Decision> decisions) {
    Request request = job.request();
    Set<String> served =
        decisions.stream()
            .filter(Decision::hasCallbackForm)
            .map(each -> each.method().name())
            .collect(Collectors.toSet());
    if (served.isEmpty()
        && request.only().isEmpty()
        && request.events().isEmpty()
        && job.report().errors() > 0) {
      return;
    }
    List<Omission> omissions =
        DecisionErrors.refusals(decisions).stream()
            .filter(refusal -> !DecisionErrors.isError(job, refusal))
            .filter(
                refusal ->
                    refusal.obstacle() == Obstacle.CONFUSABLE
                        || served.contains(refusal.method().name())
                        || !(request.only().includes(refusal.method())
                            || request.events().includes(refusal.method())))
            .map(refusal -> Omission.of(job, refusal))
            .filter(Omission::isWorthTelling)
            .toList();
    if (!omissions.isEmpty()) {
      List<String> entries = new OmissionList(job, decisions).entries(omissions);
      job.report()
          .atMember(
              request.mirror(),
              "of",
              Message.PASSED_OVER,
              request.name().simpleName(),
              Message.list(entries, entries.size()));
    }
  }

  private static void reportDoubts(Job job, List<Decision> decisions) {
    List<String> lines =
        decisions.stream()
            .filter(Decision.Form.class::isInstance)
            .map(Decision.Form.class::cast)
            .sorted(Comparator.comparing(Decision.Form::priority))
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

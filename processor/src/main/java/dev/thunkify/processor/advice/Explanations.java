package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.request.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what was decided for a method and why, for {@code -Athunkify.explain=true}. */
public final class Explanations {
  private Explanations() {}

  /**
   * Explains one decision.
   *
   * @param written the form that the wrapper declares; null if it has none, or inherits it
   */
  public static void report(Job job, Decision decision, @Nullable ThunkForm written) {
    Method method = decision.method();
    if (written != null && decision instanceof Decision.Form form) {
      List<String> stops =
          written.stops().stream()
              .map(stop -> stop.method().declarer().getSimpleName() + "." + stop.method().name())
              .toList();
      job.report()
          .at(
              method.element(),
              Message.EXPLAIN_THUNK_FORM,
              job.describe(method),
              written.describe(),
              form.finding().why().text(),
              Message.cancellation(stops));
    } else {
      Why why =
          decision instanceof Decision.Refusal refusal
              ? Omission.of(job, refusal).why()
              : Reason.INHERITED.with();
      job.report()
          .at(
              method.element(),
              Message.EXPLAIN_NO_THUNK_FORM,
              job.describe(method),
              job.kindOf(method).word(),
              why.text());
    }
  }
}

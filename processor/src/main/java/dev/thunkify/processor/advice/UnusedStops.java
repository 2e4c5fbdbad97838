package dev.thunkify.processor.advice;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.shape.RedundantParameters;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Points out a method of the wrapped object that could stop a thunk form which has no way to. */
public final class UnusedStops {
  private static final Set<String> WITHDRAWING =
      Vocabulary.words("cancel abort abandon withdraw stop remove");

  private UnusedStops() {}

  public static void report(Job job, List<ThunkForm> forms) {
    Request request = job.request();
    List<Method> unstoppable =
        forms.stream().filter(UnusedStops::cannotStop).map(ThunkForm::target).toList();
    if (unstoppable.isEmpty() || !request.cancel().isEmpty()) {
      return;
    }
    job.subject().methods().stream()
        .filter(stop -> !stop.isStatic() && !request.skip().includes(stop))
        .filter(stop -> unstoppable.stream().anyMatch(start -> mayStop(job, stop, start)))
        .filter(stop -> job.site().visibility().canUse(stop.element()))
        .min(Comparator.comparing(Method::describe))
        .ifPresent(
            stop ->
                job.report()
                    .atMember(
                        request.mirror(),
                        "of",
                        Message.CANCEL_NOT_USED,
                        job.subject().name(),
                        stop.describe(),
                        job.nameOf(stop),
                        job.nameOf(stop)));
  }

  /** An adapter, and an API that takes the runtime's own callback, can call onCancel themselves. */
  private static boolean cannotStop(ThunkForm form) {
    return form.kind() == FormKind.THUNK
        && !form.target().isStatic()
        && form.stops().isEmpty()
        && form.arguments().stream()
            .noneMatch(each -> each instanceof Argument.Adapted || each instanceof Argument.Direct);
  }

  /** Whether it is {@code cancel()}, or takes back the token that the start returned. */
  private static boolean mayStop(Job job, Method stop, Method start) {
    if (stop.parameters().isEmpty()) {
      return stop.name().equals("cancel");
    }
    Type token = start.returnType().erasure();
    return stop.parameters().size() == 1
        && stop.parameterType(0).erasure().equals(token)
        && WITHDRAWING.contains(Words.first(stop.name()))
        && RedundantParameters.isOwnClass(token)
        && !ReturnedValues.isChaining(start, job.subject(), job.site());
  }
}

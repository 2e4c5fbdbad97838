package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.shape.Match;
import org.jspecify.annotations.Nullable;

/**
 * Whether a method gets a thunk form.
 *
 * @param match its callback, if it does
 * @param why a formatted {@link Reason}
 * @param isAskedFor whether the user has named the method or marked its callback
 * @param withheld its callback, if it keeps its callback form and gets no thunk form
 */
record Decision(
    Method method,
    @Nullable Match match,
    String why,
    boolean isAskedFor,
    @Nullable Match withheld) {
  static Decision yes(Method method, Match match, String why, boolean isAskedFor) {
    return new Decision(method, match, why, isAskedFor, null);
  }

  static Decision no(Method method, Reason reason, Object... arguments) {
    return new Decision(method, null, reason.format(arguments), false, null);
  }

  /** This decision reversed. A match that gives way leaves nothing of its method behind. */
  Decision withheld(String why) {
    return new Decision(method, null, why, isAskedFor, givesWay() ? null : match);
  }

  boolean givesWay() {
    return match != null && match.givesWay();
  }

  boolean hasCallbackForm() {
    return match != null || withheld != null;
  }
}

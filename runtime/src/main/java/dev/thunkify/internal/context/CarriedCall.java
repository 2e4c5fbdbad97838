package dev.thunkify.internal.context;

import dev.thunkify.internal.failure.Failures;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Gets code through a carrier's executor and its result back, whatever that executor does. */
final class CarriedCall<R extends @Nullable Object> implements Runnable {
  private final Thread thread = Thread.currentThread();

  // Only that thread uses these.
  private @Nullable UserCode<R> code;
  private @Nullable R result;
  private @Nullable Throwable thrown;

  CarriedCall(UserCode<R> code) {
    this.code = code;
  }

  @SuppressWarnings("NullAway") // The result is null only if R allows it.
  R through(Executor carried) throws Throwable {
    try {
      carried.execute(this);
    } catch (Throwable fromCarrier) {
      if (take() != null) {
        throw fromCarrier;
      }
      Failures.report(fromCarrier);
    }
    if (take() != null) {
      throw new IllegalStateException(
          "The executor of a ContextCarrier did not run its task. It must do so at once, on the"
              + " calling thread");
    }
    if (thrown != null) {
      throw thrown;
    }
    return result;
  }

  @Override
  public void run() {
    UserCode<R> taken = Thread.currentThread() == thread ? take() : null;
    if (taken != null) {
      try {
        result = taken.call();
      } catch (Throwable error) {
        thrown = error;
      }
    }
  }

  private @Nullable UserCode<R> take() {
    UserCode<R> taken = code;
    code = null;
    return taken;
  }
}

package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.run.StartingCallback;
import org.jspecify.annotations.Nullable;

/**
 * A call to a callback API, as given to {@link Thunk#create}.
 *
 * @param <T> the type of the result
 */
@FunctionalInterface
public interface Operation<T extends @Nullable Object> {
  /**
   * Starts the work. It may call back from any thread, before or after it returns, and any number
   * of times: only the first call counts.
   *
   * @param callback takes the outcome, and the {@linkplain Callback#onCancel way to stop the work}
   * @throws Throwable if the work cannot start. The exception becomes the outcome. If the callback
   *     has already been called, it goes to the uncaught-exception handler instead.
   */
  void start(Callback<T> callback) throws Throwable;

  /**
   * Delays cancellation until an operation has started. Use this if the library gives you an object
   * to cancel the call before that object is safe to use, as gRPC does. The {@linkplain
   * Callback#onCancel cancel actions} wait until the start has returned or thrown. If the run was
   * cancelled meanwhile, they run then, on the starting thread.
   *
   * @param operation the operation
   * @param <T> the type of the result
   * @return an operation that does the same, and is never cancelled in the middle of its start
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Operation<T> cancellableOnceStarted(Operation<T> operation) {
    return new StartingCallback.Around<>(requireNonNull(operation, "operation"));
  }
}

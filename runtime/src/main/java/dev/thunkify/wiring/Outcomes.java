package dev.thunkify.wiring;

import dev.thunkify.Callback;
import dev.thunkify.CallbackException;
import dev.thunkify.CheckReturnValue;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what a library tells its callback into a result or a failure. */
public final class Outcomes {
  private Outcomes() {}

  /**
   * Reads the status that an error-first callback is given.
   *
   * @param status a number, or an object that describes a problem
   * @return true for a number other than 0, and for any other object that is not null; an optional
   *     counts as its value, or as null if it is empty
   */
  public static boolean isFailure(@Nullable Object status) {
    if (status instanceof Optional<?> optional) {
      return isFailure(optional.orElse(null));
    } else if (status instanceof OptionalInt code) {
      return code.orElse(0) != 0;
    } else if (status instanceof OptionalLong code) {
      return code.orElse(0) != 0;
    }
    return status instanceof Number number ? number.doubleValue() != 0 : status != null;
  }

  /**
   * Gives the failure for a callback's failure method, which some libraries call with null.
   *
   * @param error what the library passed
   * @param operation the API's method, such as {@code "Call.enqueue"}
   * @param callbackMethod the callback's method, such as {@code "Callback.onFailure"}
   * @return the error, or else a {@code NullPointerException} that names both methods
   */
  public static Throwable failure(
      @Nullable Throwable error, String operation, String callbackMethod) {
    return error != null ? error : nullError(new CallbackException(operation, callbackMethod));
  }

  /**
   * Gives the failure for a callback's failure method that is passed other values beside the error.
   *
   * @param error what the library passed as the error
   * @param description describes the call and its other values; used only if the error is null
   * @return the error, or else a {@code NullPointerException} with the description's message
   */
  public static Throwable failure(
      @Nullable Throwable error, Supplier<CallbackException> description) {
    return error != null ? error : nullError(description.get());
  }

  private static Throwable nullError(CallbackException description) {
    return new NullPointerException(description.getMessage() + " was called with a null error");
  }

  /**
   * Makes the action that ends a run with the outcome of a future. Run it once the future is done;
   * only the first of several calls does anything. An {@link ExecutionException} is replaced by its
   * cause. An interrupt of the calling thread is kept, and is not taken for the outcome.
   *
   * @param callback the callback of the run
   * @param get the future's {@code get} method
   * @param <T> the type of the result
   * @return the action
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Runnable reporter(
      Callback<T> callback, Callable<? extends T> get) {
    AtomicBoolean isReported = new AtomicBoolean();
    return () -> {
      if (!isReported.getAndSet(true)) {
        report(callback, get);
      }
    };
  }

  private static <T extends @Nullable Object> void report(
      Callback<T> callback, Callable<? extends T> get) {
    boolean isInterrupted = Thread.interrupted();
    T value;
    try {
      value = get.call();
    } catch (Throwable e) {
      isInterrupted |= e instanceof InterruptedException;
      Throwable cause = e instanceof ExecutionException ? e.getCause() : null;
      restore(isInterrupted);
      callback.fail(cause != null ? cause : e);
      return;
    }
    restore(isInterrupted);
    callback.succeed(value);
  }

  private static void restore(boolean isInterrupted) {
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

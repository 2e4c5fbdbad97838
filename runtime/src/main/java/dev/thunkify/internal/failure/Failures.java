package dev.thunkify.internal.failure;

import static java.util.Objects.requireNonNull;

import dev.thunkify.ThrowingRunnable;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes failures on without ever wrapping one. */
public final class Failures {
  private Failures() {}

  /** Gives a failure that has nobody to go to to the thread's uncaught-exception handler. */
  public static void report(@Nullable Throwable error) {
    try {
      if (error != null) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
      }
    } catch (Throwable ignored) {
      // The JVM ignores a handler that throws, too. The caller may be a library's event loop.
    }
  }

  /** Runs code on a library's thread, and gives what it throws to {@code fail} instead. */
  public static void runOrFail(ThrowingRunnable code, Consumer<Throwable> fail) {
    try {
      requireNonNull(code, "code").run();
    } catch (Throwable error) {
      fail.accept(error);
      if (error instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Says whether a failure is another one, or has that one among its causes. */
  public static boolean isOrIsCausedBy(Throwable error, Throwable other) {
    return CancellationErrors.causes(error).stream().anyMatch(link -> link == other);
  }

  /**
   * Looks through the {@link CompletionException} that {@code join} and stages put around a
   * failure.
   */
  public static Throwable unwrap(Throwable error) {
    Throwable cause = error instanceof CompletionException ? error.getCause() : null;
    return cause == null ? error : cause;
  }

  /** Throws the very object, even a Throwable that is neither an Exception nor an Error. */
  @SuppressWarnings("unchecked")
  public static <X extends Throwable> AssertionError rethrow(Throwable error) throws X {
    throw (X) error;
  }
}

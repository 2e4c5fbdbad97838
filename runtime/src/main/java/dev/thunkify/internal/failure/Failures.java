package dev.thunkify.internal.failure;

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

  /** Throws the very object, even a Throwable that is neither an Exception nor an Error. */
  @SuppressWarnings("unchecked")
  public static <X extends Throwable> AssertionError rethrow(Throwable error) throws X {
    throw (X) error;
  }
}

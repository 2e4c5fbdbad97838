package dev.thunkify.internal.failure;

import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Combines, annotates and reports failures without ever wrapping one. */
public final class Failures {
  // Libraries keep exceptions in constants and report them again and again, hence the two limits.
  private static final int MAX_MARKERS = 8;
  private static final int MAX_SUPPRESSED = 64;

  /** Causes may form a cycle. */
  private static final int MAX_CAUSES = 32;

  /** Shows in a printed trace where a failure from another thread was awaited. */
  private static final class AwaitedHere extends Throwable {
    private static final long serialVersionUID = 1;

    AwaitedHere() {
      super(null, null, false, true);
    }
  }

  private Failures() {}

  /** Adds the caller's stack to the failure's printed trace. */
  public static void markAwaited(Throwable error) {
    synchronized (error) {
      int markers = 0;
      for (Throwable suppressed : error.getSuppressed()) {
        if (suppressed instanceof AwaitedHere && ++markers == MAX_MARKERS) {
          suppressed.fillInStackTrace();
          return;
        }
      }
      error.addSuppressed(new AwaitedHere());
    }
  }

  /** Returns the first failure with the others suppressed on it, or null if there is none. */
  public static @Nullable Throwable combine(List<Throwable> errors) {
    return errors.isEmpty() ? null : suppress(errors.get(0), errors);
  }

  public static <X extends Throwable> X suppress(X first, @Nullable Throwable other) {
    return other == null ? first : suppress(first, List.of(other));
  }

  public static <X extends Throwable> X suppress(X first, List<Throwable> others) {
    Throwable[] earlier = first.getSuppressed();
    if (earlier.length < MAX_SUPPRESSED) {
      Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      seen.add(first);
      seen.addAll(Arrays.asList(earlier));
      for (Throwable other : others) {
        // Some loggers recurse for ever on exceptions that suppress each other.
        if (seen.add(other) && !Arrays.asList(other.getSuppressed()).contains(first)) {
          first.addSuppressed(other);
        }
      }
    }
    return first;
  }

  /**
   * Takes from the failure of a cancelled run what the cancellation does not explain: all of it, or
   * only what was suppressed on it (a resource that failed to close), or nothing.
   */
  public static @Nullable Throwable apartFromCancellation(Throwable error) {
    if (!comesFromCancellation(error)) {
      return error;
    }
    List<Throwable> unexplained = new ArrayList<>();
    for (Throwable link : causes(error)) {
      for (Throwable suppressed : link.getSuppressed()) {
        if (!(suppressed instanceof AwaitedHere) && !comesFromCancellation(suppressed)) {
          unexplained.add(suppressed);
        }
      }
    }
    return combine(unexplained);
  }

  /** Says whether a cancellation would explain the failure. */
  public static boolean comesFromCancellation(Throwable error) {
    for (Throwable link : causes(error)) {
      if (link instanceof CancellationException
          || (link instanceof InterruptedIOException
              && !(link instanceof SocketTimeoutException))) {
        return true;
      }
    }
    return comesFromInterrupt(error);
  }

  /** Says whether nothing but an interrupt explains the failure. */
  public static boolean comesFromInterrupt(Throwable error) {
    for (Throwable link : causes(error)) {
      if (link instanceof InterruptedException
          || link instanceof ClosedByInterruptException
          || link instanceof FileLockInterruptionException
          // How a socket on an interrupted virtual thread fails.
          || (link instanceof SocketException && "Closed by interrupt".equals(link.getMessage()))) {
        return true;
      }
    }
    return false;
  }

  private static List<Throwable> causes(Throwable error) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = error; link != null && chain.size() < MAX_CAUSES; ) {
      chain.add(link);
      link = link.getCause();
    }
    return chain;
  }

  /** Runs a user's action whose failure has nobody to go to. */
  public static void guard(Runnable action) {
    try {
      action.run();
    } catch (Throwable error) {
      report(error);
    }
  }

  /** Gives a failure that has nobody to go to to the thread's uncaught-exception handler. */
  public static void report(Throwable error) {
    Thread thread = Thread.currentThread();
    try {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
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

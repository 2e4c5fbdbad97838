package dev.thunkify.internal.failure;

import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the exceptions with which code answers an interrupt or a cancellation. Libraries use
 * the same types for timeouts of their own, so a caller must know that there has in fact been one.
 */
public final class CancellationErrors {
  /** Causes may form a cycle. */
  private static final int MAX_CAUSES = 32;

  private CancellationErrors() {}

  /**
   * Removes from what cancelled code threw all that the cancellation explains. What is left is the
   * whole exception, or only what was suppressed on it (such as a resource that failed to close),
   * or null.
   *
   * @param genuine failures that are known to have come about otherwise, whatever their type
   * @param kept failures that the caller passes on by itself, and that are left out
   * @param interrupted whether an interrupt may have reached the code
   */
  public static @Nullable Throwable remove(
      Throwable error,
      Collection<Throwable> genuine,
      Collection<Throwable> kept,
      boolean interrupted) {
    if (!isExplained(error, genuine, interrupted)) {
      return error;
    }
    List<Throwable> unexplained = new ArrayList<>();
    for (Throwable link : causes(error)) {
      for (Throwable suppressed : link.getSuppressed()) {
        if (!TraceNotes.isAwaitedMark(suppressed)
            && !kept.contains(suppressed)
            && !isExplained(suppressed, genuine, interrupted)) {
          unexplained.add(suppressed);
        }
      }
    }
    return Suppression.combine(unexplained);
  }

  private static boolean isExplained(
      Throwable error, Collection<Throwable> genuine, boolean interrupted) {
    return fits(error, interrupted) && Collections.disjoint(genuine, causes(error));
  }

  /** Says whether a cancellation would explain the failure. */
  public static boolean fitsCancellation(Throwable error) {
    return fits(error, true);
  }

  private static boolean fits(Throwable error, boolean interrupted) {
    for (Throwable link : causes(error)) {
      if (link instanceof CancellationException
          || (interrupted
              && link instanceof InterruptedIOException
              && !(link instanceof SocketTimeoutException))) {
        return true;
      }
    }
    return interruptIn(error) != null;
  }

  /** Finds among the causes one that nothing but an interrupt explains. */
  public static @Nullable Throwable interruptIn(Throwable error) {
    for (Throwable link : causes(error)) {
      if (link instanceof InterruptedException
          || link instanceof ClosedByInterruptException
          || link instanceof FileLockInterruptionException
          // How a socket on an interrupted virtual thread fails.
          || (link instanceof SocketException && "Closed by interrupt".equals(link.getMessage()))) {
        return link;
      }
    }
    return null;
  }

  /**
   * Says whether the failure holds an interrupt that the JDK itself threw. A library may make such
   * an exception for any reason, but the JDK does so only when a thread has been interrupted.
   */
  public static boolean holdsInterruptFromJdk(Throwable error) {
    Throwable interrupt = interruptIn(error);
    StackTraceElement[] frames =
        interrupt == null ? new StackTraceElement[0] : interrupt.getStackTrace();
    return frames.length > 0 && "java.base".equals(frames[0].getModuleName());
  }

  /** Lists the failure and its causes. */
  static List<Throwable> causes(Throwable error) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = error; link != null && chain.size() < MAX_CAUSES; ) {
      chain.add(link);
      link = link.getCause();
    }
    return chain;
  }
}

package dev.thunkify.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Looks at threads, exceptions and the heap from a test. */
public final class Probes {
  private static final int MAX_COLLECTIONS = 200;

  private Probes() {}

  /** What is suppressed on a failure, less the notes of where code waited. */
  public static List<Throwable> suppressed(Throwable error) {
    return Arrays.stream(error.getSuppressed())
        .filter(
            other -> !(other.getClass() == Throwable.class && other.toString().endsWith(" here")))
        .toList();
  }

  public static String printed(Throwable error) {
    StringWriter text = new StringWriter();
    error.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  public static Thread daemon(Runnable body) {
    Thread thread = new Thread(body);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for a state that no latch announces. The test's time limit ends a vain wait. */
  public static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Thread.yield();
    }
  }

  public static void untilParked(Thread thread) throws InterruptedException {
    until(() -> thread.getState() == Thread.State.WAITING);
  }

  public static void blockUntilInterrupted() throws InterruptedException {
    new CountDownLatch(1).await();
  }

  /** Collects garbage until the latch opens, and says whether it did. */
  public static boolean collectUntil(CountDownLatch latch) throws InterruptedException {
    for (int i = 0; i < MAX_COLLECTIONS && latch.getCount() > 0; i++) {
      System.gc();
      latch.await(50, TimeUnit.MILLISECONDS);
    }
    return latch.getCount() == 0;
  }

  public static boolean isCollected(Reference<?> reference) {
    for (int i = 0; i < MAX_COLLECTIONS && !reference.refersTo(null); i++) {
      System.gc();
    }
    return reference.refersTo(null);
  }
}

package dev.thunkify.benchmarks;

import dev.thunkify.ThrowingRunnable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import java.util.function.IntSupplier;

/** Gives the peers the kind of thread that {@code co} uses on the running JDK. */
public final class Threads {
  public static final boolean VIRTUAL = Runtime.version().feature() >= 21;

  private static final ThreadFactory FACTORY = VIRTUAL ? virtual() : Thread::new;

  private Threads() {}

  public static Thread start(Runnable body) {
    return start(FACTORY, body);
  }

  static void startPlatform(ThrowingRunnable body) {
    start(
        Thread::new,
        () -> {
          try {
            body.run();
          } catch (Exception e) {
            throw new IllegalStateException(e);
          }
        });
  }

  private static Thread start(ThreadFactory factory, Runnable body) {
    Thread thread = factory.newThread(body);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Runs the body on that many threads at once, and adds up the results. */
  static int sum(int threads, IntSupplier body) {
    List<CompletableFuture<Integer>> results = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      results.add(CompletableFuture.supplyAsync(body::getAsInt, Threads::start));
    }
    return results.stream().mapToInt(CompletableFuture::join).sum();
  }

  private static ThreadFactory virtual() {
    try {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      return (ThreadFactory)
          Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}

package dev.thunkify.internal.thread;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Threads for the short coroutines that the runtime starts again and again, such as the one for
 * each burst of events. On Java 17, a new platform thread for each would cost more than the work.
 *
 * <p>These bodies may block for long and may wait for each other, so none is ever queued, as it
 * would be in an {@link ElasticPool}. A body takes an idle thread or gets a new one at once.
 */
public final class ReusedBodyThreads {
  /** Null on a JDK with virtual threads, where a new thread for each body is cheap. */
  public static final @Nullable Executor EXECUTOR =
      Threads.areBodiesVirtual()
          ? null
          : new ThreadPoolExecutor(
              0,
              Integer.MAX_VALUE,
              Timer.IDLE_NANOS,
              TimeUnit.NANOSECONDS,
              new SynchronousQueue<>(),
              Threads::forManyBodies);

  private ReusedBodyThreads() {}
}

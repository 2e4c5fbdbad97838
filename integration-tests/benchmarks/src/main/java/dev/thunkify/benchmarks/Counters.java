package dev.thunkify.benchmarks;

import dev.thunkify.generator.Generator;
import java.util.Iterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.Blackhole;

/** Ways to count to 100, again and again, on another thread. */
final class Counters {
  private static final int PERIOD = 100;

  private Counters() {}

  /** Counts in a generator, which spends {@code work} on each number. */
  static IntSupplier generator(long work) {
    Iterator<Integer> numbers =
        Generator.<Integer>iterable(
                y -> {
                  for (int i = 0; ; i = (i + 1) % PERIOD) {
                    spend(work);
                    y.yield(i);
                  }
                })
            .iterator();
    return numbers::next;
  }

  /**
   * Counts on a platform thread. In lock step, a second queue lets it work only when it is asked,
   * as a generator does. Otherwise it is always one number ahead.
   */
  static IntSupplier synchronousQueue(boolean lockStep) {
    BlockingQueue<Boolean> requests = new SynchronousQueue<>();
    BlockingQueue<Integer> numbers = new SynchronousQueue<>();
    Threads.startPlatform(
        () -> {
          for (int i = 0; !lockStep || requests.take(); i = (i + 1) % PERIOD) {
            numbers.put(i);
          }
        });
    return () -> {
      try {
        if (lockStep) {
          requests.put(true);
        }
        return numbers.take();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    };
  }

  private static void spend(long work) {
    if (work > 0) {
      Blackhole.consumeCPU(work);
    }
  }

  /** The plainest hand-off there is. */
  static final class Parking implements IntSupplier {
    private final Thread body;

    /** Set while the body has the turn. Clearing it publishes the value. */
    private volatile @Nullable Thread caller;

    private int value;

    Parking(long work) {
      body = Threads.start(() -> count(work));
    }

    private void count(long work) {
      for (int i = 0; ; i = (i + 1) % PERIOD) {
        while (caller == null) {
          LockSupport.park();
        }
        spend(work);
        value = i;
        Thread waiting = caller;
        caller = null;
        LockSupport.unpark(waiting);
      }
    }

    @Override
    public int getAsInt() {
      caller = Thread.currentThread();
      LockSupport.unpark(body);
      while (caller != null) {
        LockSupport.park();
      }
      return value;
    }
  }
}

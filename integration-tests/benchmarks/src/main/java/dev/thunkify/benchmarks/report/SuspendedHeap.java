package dev.thunkify.benchmarks.report;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.Callback;
import dev.thunkify.benchmarks.SourceThunks;
import dev.thunkify.benchmarks.Threads;
import dev.thunkify.benchmarks.report.Meter.Sample;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Measures the heap that a suspended coroutine, or a bare parked thread, keeps alive. */
public final class SuspendedHeap {
  /** Platform threads are far slower to start. */
  private static final int COUNT = Threads.VIRTUAL ? 400_000 : 2_000;

  /** Keeps each one reachable, as the library that it waits for would. */
  private static final @Nullable Object[] HELD = new Object[COUNT];

  private static final int WARM_UPS = 20;

  private SuspendedHeap() {}

  static List<Sample> measure(List<String> contestants, Path folder)
      throws IOException, InterruptedException {
    List<Sample> samples = new ArrayList<>();
    for (String contestant : contestants) {
      double bytes = Double.parseDouble(Child.main(SuspendedHeap.class, contestant, folder));
      samples.add(new Sample(contestant, bytes, "B", "of " + COUNT));
    }
    return samples;
  }

  public static void main(String[] args) throws InterruptedException {
    boolean thunkify = args[0].equals("thunkify");
    // Frames are larger until the code is compiled, and a parked thread keeps those that it has.
    for (int round = 0; round < WARM_UPS; round++) {
      CountDownLatch ended = suspend(thunkify, COUNT / WARM_UPS);
      for (int i = 0; i < COUNT / WARM_UPS; i++) {
        resume(HELD[i]);
        HELD[i] = null;
      }
      ended.await();
    }
    long before = liveBytes();
    suspend(thunkify, COUNT);
    System.out.println((double) (liveBytes() - before) / COUNT);
  }

  /** Returns a latch that opens when all have been resumed and have ended. */
  private static CountDownLatch suspend(boolean thunkify, int count) throws InterruptedException {
    CountDownLatch suspended = new CountDownLatch(count);
    CountDownLatch ended = new CountDownLatch(count);
    SourceThunks source =
        SourceThunks.wrap(
            (key, callback) -> {
              HELD[key] = callback;
              suspended.countDown();
            });
    Callback<Integer> last = (error, value) -> ended.countDown();
    Runnable parking =
        () -> {
          suspended.countDown();
          LockSupport.park();
          ended.countDown();
        };
    for (int i = 0; i < count; i++) {
      int key = i;
      if (thunkify) {
        co(() -> await(source.get(key))).run(last);
      } else {
        HELD[key] = Threads.start(parking);
      }
    }
    suspended.await();
    return ended;
  }

  @SuppressWarnings("unchecked") // The only callbacks are the source's.
  private static void resume(@Nullable Object held) {
    if (held instanceof Callback<?> callback) {
      ((Callback<Integer>) callback).succeed(0);
    } else {
      LockSupport.unpark((Thread) held);
    }
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}

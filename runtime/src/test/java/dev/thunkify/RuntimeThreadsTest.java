package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.thunkify.generator.Generator;
import dev.thunkify.internal.thread.Threads;
import dev.thunkify.testing.ChildJvm;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The runtime's own threads are few, and nothing that users do stops them. */
class RuntimeThreadsTest {
  private static final Duration SOON = Duration.ofMillis(1);
  private static final Thunk<String> NEVER = Thunk.create(callback -> {});

  @Test
  void timersOutlastAFullHeap() throws Exception {
    assertThat(ChildJvm.run(FullHeap.class, "-Xmx16m", "-XX:+UseSerialGC").lines())
        .containsExactly("TimeoutException", "TimeoutException", "slept")
        .inOrder();
  }

  static final class FullHeap {
    private static final long PERIOD_NANOS = 500_000_000;
    private static Object[] hog;

    public static void main(String[] args) throws Exception {
      Thunk<String> timeout =
          NEVER
              .timeout(Duration.ofNanos(PERIOD_NANOS))
              .recover(error -> error.getClass().getSimpleName());
      timeout.await(); // A class that fails to initialize for want of memory stays broken.
      long due = System.nanoTime() + PERIOD_NANOS;
      CompletableFuture<String> dueMeanwhile = timeout.start();
      for (int size = 1 << 14; size > 0; ) {
        try {
          Object[] more = new Object[size];
          more[0] = hog;
          hog = more;
        } catch (OutOfMemoryError full) {
          size /= 8;
        }
      }
      // Nothing can signal that the timer has met the full heap, since that would take memory.
      LockSupport.parkNanos(Math.max(0, due - System.nanoTime()) + PERIOD_NANOS / 2);
      hog = null;
      System.out.println(dueMeanwhile.get());
      System.out.println(timeout.await());
      System.out.println(Thunks.sleep(SOON).map(nothing -> "slept").await());
    }
  }

  @Test
  void startsThatAllBlockGetThreadsSlowlyAndHoldUpNoTimer() throws Exception {
    boolean virtual = Runtime.version().feature() >= 21;
    // With virtual threads, every start gets one at once.
    CountDownLatch blocking = new CountDownLatch(virtual ? 2000 : 2);
    Set<Thread> blocked = ConcurrentHashMap.newKeySet();
    CountDownLatch gate = new CountDownLatch(1);
    List<Thunk<String>> calls = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      AtomicInteger attempts = new AtomicInteger();
      Operation<String> call =
          callback -> {
            if (attempts.getAndIncrement() == 0) {
              throw new IOException();
            }
            blocked.add(Thread.currentThread());
            blocking.countDown();
            gate.await();
            callback.succeed("sent");
          };
      calls.add(Thunk.create(call).retry(Retry.attempts(2).backoff(SOON, SOON)));
    }
    CompletableFuture<List<String>> all = Thunks.all(calls).start();
    try {
      blocking.await();
      Thunks.sleep(Duration.ofMillis(100)).start().get();
      assertThat(NEVER.timeout(SOON).recover(error -> "late").start().get()).isEqualTo("late");
      // These need workers too, and must not queue behind the others.
      assertThat(Thunks.all(Collections.nCopies(3, Thunks.sleep(SOON)), 1).await()).hasSize(3);
      Set<Thread> platform = new HashSet<>(blocked);
      platform.retainAll(Thread.getAllStackTraces().keySet()); // That lists no virtual thread.
      // A pool would take 44 seconds to grow to 400 threads.
      assertThat(platform.size()).isIn(virtual ? Range.singleton(0) : Range.closed(2, 400));
    } finally {
      gate.countDown();
    }
    assertThat(all.get()).hasSize(2000);
  }

  private static List<Thread> runtimeThreads() {
    return Thread.getAllStackTraces().keySet().stream().filter(Threads::isRuntimeThread).toList();
  }

  @Test
  void anAwaitedTimerDoesNotQueueBehindThousandsThatBlock() throws Exception {
    CountDownLatch blocking = new CountDownLatch(2);
    CountDownLatch gate = new CountDownLatch(1);
    Thread test = Thread.currentThread();
    ThrowingFunction<Object, String> block =
        ignored -> {
          if (Thread.currentThread() != test) {
            blocking.countDown();
            gate.await();
          }
          return "released";
        };
    List<Thunk<String>> kinds =
        List.of(Thunks.sleep(SOON).map(block), NEVER.timeout(SOON).recover(block));
    var blockers = Thunks.all(Collections.nCopies(5000, Thunks.all(kinds))).start();
    try {
      blocking.await();
      Thunks.sleep(SOON).await();
      assertThrows(TimeoutException.class, NEVER.timeout(SOON)::await);
      assertThat(blockers.isDone()).isFalse();
    } finally {
      gate.countDown();
    }
    assertThat(blockers.get()).hasSize(5000);
  }

  @Test
  void anInterruptOfTheRuntimesThreadsStopsNoTimer() throws Exception {
    Watched<String> kept = Watched.run(NEVER.timeout(Duration.ofHours(1)));
    Thunks.sleep(SOON).await();
    List<Thread> ours = runtimeThreads();
    assertThat(ours).isNotEmpty();
    ours.forEach(Thread::interrupt);
    assertThat(Thunks.sleep(SOON).map(nothing -> "woke").await()).isEqualTo("woke");
    kept.cancel();
  }

  /** Ways to wait for a thunk that needs another thread of the same pool. */
  static Stream<ThrowingFunction<Thunk<String>, Object>> waits() {
    return Stream.of(
        Thunk::await,
        thunk -> co(Runnable::run, () -> fork(thunk.uncancellable()) != null).await(),
        thunk -> Generator.<String>iterable(out -> out.yield(await(thunk))).iterator().next());
  }

  @ParameterizedTest
  @MethodSource("waits")
  void aForkJoinPoolMakesUpForAThreadThatWaits(ThrowingFunction<Thunk<String>, Object> wait)
      throws Exception {
    ForkJoinPool pool = new ForkJoinPool(1);
    Scripted<String> operation = new Scripted<>();
    try {
      CompletableFuture<Object> waited = new CompletableFuture<>();
      pool.execute(
          () -> {
            Thunk.value(operation.thunk()).map(wait).run((error, value) -> waited.complete(error));
          });
      Callback<String> callback = operation.started();
      pool.execute(() -> callback.succeed("a"));
      assertThat(waited.get()).isNull();
    } finally {
      pool.shutdown();
    }
  }
}

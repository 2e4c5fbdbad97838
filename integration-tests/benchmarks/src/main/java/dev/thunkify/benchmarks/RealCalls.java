package dev.thunkify.benchmarks;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One call of a real library, with 64 in flight. Each is under a timeout that would cancel it, and
 * its reply is read. A subclass supplies the library, whose server runs in the same process.
 */
@State(Scope.Thread)
@OperationsPerInvocation(RealCalls.COUNT)
public abstract class RealCalls<R> implements AutoCloseable {
  static final int COUNT = 1024;
  static final int IN_FLIGHT = 64;
  static final String REPLY = "pong";

  private static final Duration LIMIT = Duration.ofSeconds(30);

  private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);

  RealCalls() {
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Makes a call without Thunkify's runtime, and gives the means to cancel it. */
  abstract Runnable call(Callback<R> callback);

  /** The same call, through the generated wrapper. */
  abstract Thunk<R> thunk();

  /** Reads a reply to its end, and gives its length. */
  abstract int read(R reply);

  abstract void stop();

  @Benchmark
  public int all() throws Exception {
    List<Thunk<Integer>> calls = new ArrayList<>(COUNT);
    for (int i = 0; i < COUNT; i++) {
      calls.add(thunk().timeout(LIMIT).map(this::read));
    }
    return Thunks.all(calls, IN_FLIGHT).await().stream().mapToInt(length -> length).sum();
  }

  @Benchmark
  public int callbacks() {
    Batch batch = new Batch();
    for (int i = 0; i < IN_FLIGHT; i++) {
      batch.startNext();
    }
    return batch.done.join();
  }

  @Benchmark
  public int coroutines() throws Exception {
    AtomicInteger started = new AtomicInteger();
    Thunk<Integer> body =
        co(
            () -> {
              int sum = 0;
              while (started.getAndIncrement() < COUNT) {
                sum += read(await(thunk().timeout(LIMIT)));
              }
              return sum;
            });
    return await(Collections.nCopies(IN_FLIGHT, body)).stream().mapToInt(sum -> sum).sum();
  }

  @Benchmark
  public int futures() {
    AtomicInteger started = new AtomicInteger();
    return Threads.sum(
        IN_FLIGHT,
        () -> {
          int sum = 0;
          while (started.getAndIncrement() < COUNT) {
            sum += read(join());
          }
          return sum;
        });
  }

  private R join() {
    CompletableFuture<R> future = new CompletableFuture<>();
    Runnable cancel = call(Bridges.completing(future));
    try {
      return future.orTimeout(LIMIT.toSeconds(), SECONDS).join();
    } catch (CompletionException e) {
      cancel.run();
      throw e;
    }
  }

  /** Each completion starts the next call. */
  private final class Batch {
    final CompletableFuture<Integer> done = new CompletableFuture<>();
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private final AtomicInteger sum = new AtomicInteger();

    void startNext() {
      if (started.getAndIncrement() < COUNT) {
        new Timed().start();
      }
    }

    private final class Timed implements Callback<R> {
      private volatile Runnable cancel = () -> {};
      private final Future<?> timeout =
          timer.schedule(() -> cancel.run(), LIMIT.toSeconds(), SECONDS);

      void start() {
        cancel = call(this);
      }

      @Override
      public void done(@Nullable Throwable error, @Nullable R reply) {
        timeout.cancel(false);
        if (error != null) {
          done.completeExceptionally(error);
          return;
        }
        sum.addAndGet(read(requireNonNull(reply)));
        if (ended.incrementAndGet() == COUNT) {
          done.complete(sum.get());
        }
        startNext();
      }
    }
  }

  @TearDown
  @Override
  public void close() {
    timer.shutdownNow();
    stop();
  }
}

package dev.thunkify.benchmarks;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import io.smallrye.mutiny.Multi;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * One event, from one producer thread to a blocking loop, through a buffer of 256. Reactor and
 * Mutiny have no emitter that blocks, so their producer thread emits as much as is requested.
 */
@State(Scope.Thread)
@OperationsPerInvocation(EventLoop.COUNT)
public class EventLoop implements AutoCloseable {
  static final int COUNT = 100_000;
  private static final int BUFFER = 256;

  private final ExecutorService producer = Executors.newSingleThreadExecutor();
  private final Scheduler scheduler = Schedulers.fromExecutorService(producer);

  @Benchmark
  public int thunkify() {
    Events<Integer> events =
        Events.create(
            emitter ->
                producer.execute(
                    () -> {
                      for (int i = 0; i < COUNT; i++) {
                        emitter.emit(Sources.answerTo(i));
                      }
                      emitter.end();
                    }));
    try (Cursor<Integer> items = events.buffer(BUFFER, Overflow.BLOCK).open()) {
      return sum(items);
    }
  }

  @Benchmark
  public int arrayBlockingQueue() throws InterruptedException {
    BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(BUFFER);
    var unused =
        producer.submit(
            () -> {
              for (int i = 0; i < COUNT; i++) {
                queue.put(Sources.answerTo(i));
              }
              return COUNT;
            });
    int sum = 0;
    for (int i = 0; i < COUNT; i++) {
      sum += queue.take();
    }
    return sum;
  }

  @Benchmark
  public int reactor() {
    return sum(
        Flux.range(0, COUNT).map(Sources::answerTo).subscribeOn(scheduler).toIterable(BUFFER));
  }

  @Benchmark
  public int mutiny() {
    return sum(
        Multi.createFrom()
            .range(0, COUNT)
            .map(Sources::answerTo)
            .runSubscriptionOn(producer)
            .subscribe()
            .asIterable(BUFFER, () -> new ArrayBlockingQueue<>(BUFFER)));
  }

  @Benchmark
  public int kotlin() {
    return Coroutines.sumOfFlow(producer, COUNT, BUFFER, Sources::answerTo);
  }

  private static int sum(Iterable<Integer> items) {
    int sum = 0;
    for (int item : items) {
      sum += item;
    }
    return sum;
  }

  @TearDown
  @Override
  public void close() {
    producer.shutdownNow();
  }
}

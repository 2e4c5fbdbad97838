package dev.thunkify.examples.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.race;
import static dev.thunkify.Thunks.sleep;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.test.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs the recipes of docs/events.md that are built on {@code Events.produce}. */
class ProduceRecipesTest {
  record Entry(long offset) {}

  interface Log {
    Events<Entry> readFrom(long offset);
  }

  interface Archive {
    void scan(Consumer<String> listener);
  }

  static <T> Events<T> merge(Events<T> one, Events<T> other) {
    return Events.produce(out -> await(List.of(one.forEach(out::send), other.forEach(out::send))));
  }

  static <T> Events<List<T>> batches(Events<T> source, int size, Duration longestWait) {
    return Events.produce(
        out -> {
          try (Cursor<T> items = source.open()) {
            while (await(items.ready())) {
              List<T> batch = new ArrayList<>();
              batch.add(items.take());
              try {
                await(race(List.of(co(() -> fill(batch, size, items)), sleep(longestWait))));
              } finally {
                out.send(batch); // The items before a failure are sent too.
              }
            }
          }
        });
  }

  static <T> void fill(List<T> batch, int size, Cursor<T> items) throws Exception {
    while (batch.size() < size && await(items.ready())) {
      batch.add(items.take());
    }
  }

  static Events<Entry> reconnecting(Log log) {
    Retry policy = Retry.attempts(5).backoff(ofSeconds(1), ofSeconds(30));
    return Events.produce(
        out -> {
          AtomicLong next = new AtomicLong();
          Thunk<Void> connection =
              Thunk.defer(
                  () ->
                      log.readFrom(next.get())
                          .forEach(
                              entry -> {
                                out.send(entry);
                                next.set(entry.offset() + 1);
                              }));
          await(connection.retry(policy));
        });
  }

  static <T> Events<T> inBackground(Events<T> slowToSubscribe) {
    return Events.produce(out -> await(slowToSubscribe.forEach(out::send)));
  }

  static Events<String> lines(Archive archive) {
    return Events.produce(
        out ->
            archive.scan(
                line -> {
                  try {
                    out.send(line);
                  } catch (InterruptedException e) {
                    throw new CompletionException(e);
                  }
                }));
  }

  private final VirtualTime time = new VirtualTime();
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final AtomicInteger closes = new AtomicInteger();
  private final IOException failure = new IOException("connection reset");

  /** A listener that hears each number at that second, and then the end or a failure. */
  private Events<Integer> at(List<Integer> seconds, int last, Throwable error) {
    return Events.create(
        emitter -> {
          emitter.onClose(closes::incrementAndGet);
          seconds.forEach(second -> sleep(ofSeconds(second)).run((e, v) -> emitter.emit(second)));
          sleep(ofSeconds(last))
              .run(
                  (e, v) -> {
                    if (error == null) {
                      emitter.end();
                    } else {
                      emitter.fail(error);
                    }
                  });
        });
  }

  private void note(Object item) {
    trail.add(item + " at " + time.elapsed().toSeconds());
  }

  @Test
  void mergingGivesTheItemsAsTheyComeAndEndsWithTheLastSource() throws Exception {
    Events<Integer> merged = merge(at(List.of(1, 4), 5, null), at(List.of(2, 6), 7, null));
    assertThat(time.await(merged.toList())).containsExactly(1, 2, 4, 6).inOrder();
    assertThat(time.elapsed()).isEqualTo(ofSeconds(7));
  }

  @Test
  void leavingOrAFailureUnsubscribesFromBothMergedSources() throws Exception {
    Events<Integer> merged = merge(at(List.of(1), 3, failure), at(List.of(2), 100, null));
    assertThat(time.await(merged.first())).isEqualTo(1);
    assertThat(closes.get()).isEqualTo(2);
    assertThat(assertThrows(IOException.class, () -> time.await(merged.forEach(this::note))))
        .isSameInstanceAs(failure);
    assertThat(trail).containsExactly("1 at 2", "2 at 3").inOrder();
    assertThat(closes.get()).isEqualTo(4);
  }

  @Test
  void aBatchIsSentWhenItIsFullOrLateOrTheLast() throws Exception {
    Events<Integer> source = at(List.of(1, 2, 3, 4, 30), 31, null);
    time.await(batches(source, 3, ofSeconds(10)).forEach(this::note));
    assertThat(trail).containsExactly("[1, 2, 3] at 3", "[4] at 14", "[30] at 31").inOrder();
  }

  @Test
  void aPartialBatchComesBeforeAFailureOrIsDiscarded() {
    Events<List<Integer>> failing = batches(at(List.of(1, 2), 5, failure), 3, ofSeconds(10));
    Thunk<Void> loop = failing.onDiscard(batch -> note("lost " + batch)).forEach(this::note);
    assertThat(assertThrows(IOException.class, () -> time.await(loop))).isSameInstanceAs(failure);
    assertThrows(TimeoutException.class, () -> time.await(loop.timeout(ofSeconds(3))));
    assertThat(trail).containsExactly("[1, 2] at 5", "lost [1, 2] at 8").inOrder();
    assertThat(closes.get()).isEqualTo(2);
  }

  @Test
  void reconnectingResumesAfterTheLastItem() throws Exception {
    Log log =
        offset ->
            at(List.of(1, 2), 3, offset < 4 ? failure : null)
                .map(second -> new Entry(offset + second - 1));
    assertThat(time.await(reconnecting(log).map(Entry::offset).toList()))
        .containsExactly(0L, 1L, 2L, 3L, 4L, 5L)
        .inOrder();
    assertThat(closes.get()).isEqualTo(3);
  }

  @Test
  void aSubscribingCallThatBlocksIsInterruptedWhenTheConsumerLeaves() throws Exception {
    CompletableFuture<Thread> connecting = new CompletableFuture<>();
    Events<String> slow =
        Events.create(
            emitter -> {
              emitter.onClose(closes::incrementAndGet);
              connecting.complete(Thread.currentThread());
              new CountDownLatch(1).await();
            });
    Cursor<String> cursor = inBackground(slow).open();
    assertThat(connecting.get()).isNotSameInstanceAs(Thread.currentThread());
    cursor.close();
    assertThat(closes.get()).isEqualTo(1);
  }

  @Test
  void aCallThatNeverReturnsIsHeldBackAndStopped() {
    Archive endless =
        listener -> {
          try {
            for (long line = 0; true; line++) {
              listener.accept("line " + line);
            }
          } finally {
            closes.incrementAndGet();
          }
        };
    try (Cursor<String> lines = lines(endless).open()) {
      assertThat(lines.stream().skip(20_000).findFirst()).hasValue("line 20000");
    }
    assertThat(closes.get()).isEqualTo(1);
  }
}

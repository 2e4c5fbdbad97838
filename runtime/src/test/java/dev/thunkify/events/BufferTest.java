package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.events.Feed.rest;
import static dev.thunkify.events.Feed.upTo;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.untilParked;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Watched;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Memory is bounded: by demand, or by what the user chose for an overflow. */
class BufferTest {
  private final Feed<Integer> feed = new Feed<>();
  private final List<Long> requests = new CopyOnWriteArrayList<>();

  @Test
  void theDefaultHolds16384ItemsAndThenFailsNamingTheRemedy() {
    assertThat(rest(feed.events(upTo(16_384)).open())).hasSize(16_384);
    List<Integer> seen = new ArrayList<>();
    Cursor<Integer> cursor = feed.events(upTo(16_386)).open();
    assertThat(assertThrows(IllegalStateException.class, () -> cursor.forEach(seen::add)))
        .hasMessageThat()
        .matches("Feed.watch overflowed its buffer of 16384\\..* with buffer");
    assertThat(seen).hasSize(16_384);
    assertThat(feed.discarded).containsExactly(16_385, 16_386).inOrder();
    assertThat(feed.closes.get()).isEqualTo(2);
  }

  @Test
  void toListHasNoCapacityButOneThatWasChosen() throws Exception {
    Events<Integer> burst = Events.create(upTo(20_000)).onDiscard(item -> {});
    assertThat(burst.toList().await()).hasSize(20_000);
    assertThrows(IllegalStateException.class, burst.buffer(16_384, Overflow.FAIL).toList()::await);
  }

  @Test
  void dropOldestKeepsTheNewest() throws Exception {
    assertThat(feed.events(upTo(5)).buffer(2, Overflow.DROP_OLDEST).toList().await())
        .containsExactly(4, 5)
        .inOrder();
    assertThat(feed.discarded).containsExactly(1, 2, 3).inOrder();
  }

  @Test
  void blockHoldsAProducerUntilOneItemIsTaken() throws Exception {
    try (Cursor<Integer> cursor = feed.events().buffer(4, Overflow.BLOCK).open()) {
      Emitter<Integer> emitter = feed.emitter();
      Thread producer = daemon(() -> IntStream.rangeClosed(1, 5).forEach(emitter::emit));
      untilParked(producer);
      assertThat(cursor.take()).isEqualTo(1);
      producer.join();
      emitter.end();
      assertThat(rest(cursor)).containsExactly(2, 3, 4, 5).inOrder();
    }
  }

  @Test
  void blockLosesNothingOfManyProducersAndKeepsEachOnesOrder() throws Exception {
    int each = 5_000;
    int[] next = new int[3];
    try (Cursor<Integer> cursor = feed.events().buffer(20, Overflow.BLOCK).open()) {
      Emitter<Integer> emitter = feed.emitter();
      for (int p = 0; p < next.length; p++) {
        int from = p * each;
        daemon(() -> IntStream.range(from, from + each).forEach(emitter::emit));
      }
      for (int i = 0; i < next.length * each; i++) {
        int item = cursor.take();
        assertThat(item % each).isEqualTo(next[item / each]++);
      }
    }
    assertThat(feed.discarded).isEmpty();
  }

  @Test
  void blockWakesOneProducerForEachItemInTheOrderInWhichTheyCame() throws Exception {
    try (Cursor<Integer> cursor = feed.events().buffer(1, Overflow.BLOCK).open()) {
      Emitter<Integer> emitter = feed.emitter();
      emitter.emit(0);
      List<Thread> producers = new ArrayList<>();
      for (int item : IntStream.rangeClosed(1, 20).toArray()) {
        producers.add(daemon(() -> emitter.emit(item)));
        untilParked(producers.get(item - 1));
      }
      for (int item = 0; item < 20; item++) {
        assertThat(cursor.take()).isEqualTo(item);
        producers.get(item).join();
      }
    }
  }

  @Test
  void blockFailsOnTheSubscribingThread() {
    assertThat(
            assertThrows(
                IllegalStateException.class,
                feed.events(upTo(3)).buffer(2, Overflow.BLOCK).forEach(item -> {})::await))
        .hasMessageThat()
        .contains("BLOCK cannot wait");
    assertThat(feed.discarded).containsExactly(3);
  }

  @Test
  void blockFailsOnTheThreadOfACursor() throws Exception {
    Cursor<Integer> cursor = feed.events().buffer(1, Overflow.BLOCK).open();
    Emitter<Integer> emitter = feed.emitter();
    assertThat(emitter.emit(1)).isTrue();
    assertThat(emitter.emit(2)).isFalse();
    assertThat(cursor.take()).isEqualTo(1);
    assertThrows(IllegalStateException.class, cursor::take);
  }

  @Test
  void blockFailsInTheActionOfForEach() throws Exception {
    CompletableFuture<Emitter<Integer>> emitter = new CompletableFuture<>();
    Watched<Void> loop =
        Watched.run(
            feed.events(emitter::complete)
                .buffer(1, Overflow.BLOCK)
                .forEach(item -> List.of(2, 3).forEach(emitter.get()::emit)));
    emitter.get().emit(1);
    assertThat(loop.error()).hasMessageThat().contains("BLOCK cannot wait");
  }

  @Test
  void anInterruptedProducerFailsTheEventsAndStaysInterrupted() throws Exception {
    Cursor<Integer> cursor = feed.events().buffer(1, Overflow.BLOCK).open();
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    List<Boolean> trail = new ArrayList<>();
    Thread producer = daemon(() -> trail.addAll(List.of(emitter.emit(2), Thread.interrupted())));
    untilParked(producer);
    producer.interrupt();
    producer.join();
    assertThat(trail).containsExactly(false, true).inOrder();
    assertThat(cursor.take()).isEqualTo(1);
    assertThat(assertThrows(IllegalStateException.class, cursor::take))
        .hasCauseThat()
        .isInstanceOf(InterruptedException.class);
    assertThat(feed.discarded).containsExactly(2);
  }

  @Test
  void demandWaitsForTheSubscribingCallAndFollowsWhatIsTaken() throws Exception {
    CompletableFuture<Emitter<Integer>> given = new CompletableFuture<>();
    Source<Integer> source =
        emitter -> {
          emitter.onDemand(requests::add);
          requests.add(0L);
          given.complete(emitter);
        };
    Cursor<Integer> cursor = feed.events(source).buffer(4, Overflow.FAIL).open();
    assertThat(requests).containsExactly(0L, 4L).inOrder();
    List.of(1, 2, 3, 4).forEach(given.get()::emit);
    cursor.take();
    assertThat(requests).hasSize(2);
    cursor.take();
    assertThat(requests).containsExactly(0L, 4L, 2L).inOrder();
    given.get().end();
    assertThat(rest(cursor)).hasSize(2);
    assertThat(requests).hasSize(3);
  }

  @Test
  void lateDemandLeavesRoomForWhatCameUnasked() throws Exception {
    Cursor<Integer> cursor = feed.events().buffer(4, Overflow.FAIL).open();
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    emitter.onDemand(requests::add);
    assertThat(requests).containsExactly(3L);
    emitter.onDemand(requests::add);
    assertThat(cursor.take()).isEqualTo(1);
    assertThat(assertThrows(IllegalStateException.class, cursor::take))
        .hasMessageThat()
        .contains("onDemand twice");
  }

  @Test
  void theDefaultAsksFor256AndFirstForOne() throws Exception {
    feed.events(counting(1_000)).open().close();
    assertThat(feed.events(counting(1_000)).first().await()).isEqualTo(0);
    assertThat(feed.events(counting(3)).toList().await()).hasSize(3);
    assertThat(requests).containsExactly(256L, 1L, 256L).inOrder();
  }

  @Test
  void aSourceMayEmitInsideItsRequestsWithAnyCapacity() throws Exception {
    List<Integer> all = IntStream.range(0, 30_000).boxed().toList();
    for (int capacity : new int[] {1, 2, 3, 1_000, Integer.MAX_VALUE}) {
      Events<Integer> events =
          Events.create(counting(all.size(), new ArrayList<>())).buffer(capacity, Overflow.FAIL);
      assertThat(events.toList().await()).isEqualTo(all);
      assertThat(rest(events.open())).isEqualTo(all);
    }
  }

  @Test
  void whatARequestThrowsIsTheFailure() {
    RuntimeException failure = new RuntimeException();
    Source<Integer> source =
        emitter ->
            emitter.onDemand(
                count -> {
                  throw failure;
                });
    assertThat(assertThrows(RuntimeException.class, feed.events(source).open()::take))
        .isSameInstanceAs(failure);
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  private Source<Integer> counting(int limit) {
    return counting(limit, requests);
  }

  private static Source<Integer> counting(int limit, List<Long> requests) {
    return emitter -> {
      AtomicInteger next = new AtomicInteger();
      emitter.onDemand(
          count -> {
            requests.add(count);
            for (long i = 0; i < count && next.get() < limit; i++) {
              emitter.emit(next.getAndIncrement());
            }
            if (next.get() == limit) {
              emitter.end();
            }
          });
    };
  }
}

package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.events.Feed.rest;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.until;
import static dev.thunkify.testing.Probes.untilParked;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.ThrowingRunnable;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Events.Producer;
import dev.thunkify.events.Events.Sender;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@link Events#produce}. */
class ProduceTest {
  private final List<Integer> discarded = new CopyOnWriteArrayList<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final IOException failure = new IOException();
  private final AtomicInteger sent = new AtomicInteger();
  private final CompletableFuture<Sender<Integer>> sender = new CompletableFuture<>();

  private Events<Integer> produce(Producer<Integer> body) {
    return Events.produce(body).onDiscard(discarded::add);
  }

  private void countForEver(Sender<Integer> out) throws Exception {
    while (true) {
      out.send(sent.get());
      sent.incrementAndGet();
    }
  }

  private void lendSender(Sender<Integer> out) throws InterruptedException {
    sender.complete(out);
    blockUntilInterrupted();
  }

  /** Sends one item, waits to be cancelled, and then cleans up. */
  private Events<Integer> cleaningUpWith(ThrowingRunnable cleanUp) {
    return produce(
        out -> {
          try {
            out.send(1);
            await(Thunk.create(never -> {}));
          } finally {
            cleanUp.run();
          }
        });
  }

  private void failToCleanUp() throws IOException {
    throw failure;
  }

  @Test
  void eachUseRunsTheBodyInACoroutineAndReturningIsTheEnd() throws Exception {
    Thread caller = Thread.currentThread();
    Events<Integer> events =
        produce(
            out -> {
              trail.add("on the caller: " + (Thread.currentThread() == caller));
              out.send(await(fork(Thunk.value(1))));
              out.send(null);
            });
    assertThat(trail).isEmpty();
    assertThat(events.toList().await()).containsExactly(1, null).inOrder();
    assertThat(rest(events.open())).containsExactly(1, null).inOrder();
    assertThat(trail).containsExactly("on the caller: false", "on the caller: false");
  }

  @Test
  void whatTheBodyThrowsFollowsItsItems() throws Exception {
    Events<Integer> events =
        produce(
            out -> {
              out.send(1);
              throw failure;
            });
    try (Cursor<Integer> cursor = events.open()) {
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(assertThrows(IOException.class, cursor::take)).isSameInstanceAs(failure);
    }
  }

  @Test
  void aCancellationExceptionOfTheBodysOwnIsAFailure() {
    CancellationException own = new CancellationException();
    Thunk<List<Integer>> list = produce(out -> await(Thunk.error(own))).toList();
    assertThat(assertThrows(CancellationException.class, list::await)).isSameInstanceAs(own);
  }

  @Test
  void theBodyRuns256ItemsAheadOrTheCapacityWhateverTheOverflow() throws Exception {
    assertRunsAhead(256, produce(this::countForEver));
    for (Overflow overflow : Overflow.values()) {
      assertRunsAhead(3, produce(this::countForEver).map(item -> item).buffer(3, overflow));
    }
  }

  private void assertRunsAhead(int items, Events<Integer> events) throws Exception {
    sent.set(0);
    VirtualTime time = new VirtualTime();
    time.await(
        co(
            () -> {
              try (Cursor<Integer> cursor = events.open()) {
                await(Thunks.sleep(Duration.ofSeconds(1)));
                assertThat(sent.get()).isEqualTo(items);
                assertThat(cursor.take()).isEqualTo(0);
                await(Thunks.sleep(Duration.ofSeconds(1)));
                assertThat(sent.get()).isEqualTo(items + 1);
              }
            }));
  }

  @Test
  void severalThreadsMaySendAndEachKeepsItsOrder() throws Exception {
    List<Integer> starts = List.of(0, 1000, 2000);
    Events<Integer> events =
        produce(out -> await(starts.stream().map(from -> sending(from, 1000, out)).toList()));
    List<Integer> items = rest(events.buffer(2, Overflow.FAIL).open());
    for (int from : starts) {
      assertThat(items.stream().filter(item -> item / 1000 == from / 1000).toList())
          .isEqualTo(IntStream.range(from, from + 1000).boxed().toList());
    }
  }

  private static Thunk<Void> sending(int from, int count, Sender<Integer> out) {
    return co(
        () -> {
          for (int item = from; item < from + count; item++) {
            out.send(item);
          }
        });
  }

  @Test
  void leavingCancelsTheBodyAndWaitsForItsCleanUpWhichMayBlock() throws Exception {
    Events<Integer> events =
        produce(
            out -> {
              try {
                countForEver(out);
              } catch (CancellationException left) {
                Thread.sleep(5);
                trail.add("cleaned up");
                throw left;
              }
            });
    try (Cursor<Integer> cursor = events.open()) {
      cursor.take();
    }
    assertThat(trail).hasSize(1);
    assertThat(discarded)
        .containsExactlyElementsIn(IntStream.rangeClosed(1, sent.get()).boxed().toList());
    events.first().await();
    assertThat(trail).hasSize(2);
    assertThrows(IOException.class, events.forEach(item -> failToCleanUp())::await);
    assertThat(trail).hasSize(3);
    assertThrows(
        IOException.class, events.map(item -> await(Thunk.error(failure))).toList()::await);
    assertThat(trail).hasSize(4);
  }

  @Test
  void forksThatSendWhileTheConsumerLeavesAreNoFailure() throws Exception {
    Events<Integer> events =
        Events.produce(
            out -> {
              Thunk<Void> one = fork(sending(0, Integer.MAX_VALUE, out));
              Thunk<Void> other = fork(sending(0, Integer.MAX_VALUE, out));
              await(List.of(one, other));
            });
    for (int round = 0; round < 50; round++) {
      assertThat(events.first().await()).isEqualTo(0);
    }
    assertThat(Uncaught.drain()).isEmpty();
  }

  @Test
  void aSendOnAnotherThreadIsReleasedAndRefusedOnceTheConsumerHasLeft() throws Exception {
    Cursor<Integer> cursor = produce(this::lendSender).buffer(1, Overflow.FAIL).open();
    Sender<Integer> out = sender.get();
    out.send(1);
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    untilParked(daemon(() -> thrown.complete(assertThrows(Exception.class, () -> out.send(2)))));
    cursor.close();
    assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    assertThrows(CancellationException.class, () -> out.send(3));
    assertThat(discarded).containsExactly(1, 2, 3);
  }

  @Test
  void anInterruptedSendDiscardsItsItemAndTheEventsGoOn() throws Exception {
    try (Cursor<Integer> cursor = produce(this::lendSender).buffer(1, Overflow.FAIL).open()) {
      Sender<Integer> out = sender.get();
      Thread.currentThread().interrupt();
      assertThrows(InterruptedException.class, () -> out.send(0));
      out.send(1);
      Thunk<Void> impatient = co(() -> out.send(2)).timeout(Duration.ofSeconds(1));
      assertThat(assertThrows(TimeoutException.class, () -> new VirtualTime().await(impatient)))
          .hasMessageThat()
          .contains("room in the buffer of Events.produce(in ProduceTest)");
      assertThat(cursor.take()).isEqualTo(1);
      out.send(3);
      assertThat(cursor.take()).isEqualTo(3);
    }
    assertThat(discarded).containsExactly(0, 2);
  }

  @Test
  void aSendAfterTheBodyHasEndedIsAMistake() throws Exception {
    try (Cursor<Integer> cursor = produce(sender::complete).open()) {
      assertThat(rest(cursor)).isEmpty();
      assertThat(assertThrows(IllegalStateException.class, () -> sender.get().send(1)))
          .hasMessageThat()
          .contains("after the body");
    }
    assertThat(discarded).containsExactly(1);
  }

  @Test
  void aFailedCleanUpIsReportedIfTheConsumerHasSucceeded() throws Exception {
    Events<Integer> events = cleaningUpWith(this::failToCleanUp);
    assertThat(events.first().await()).isEqualTo(1);
    assertThat(Uncaught.drain()).containsExactly(failure);
    Cursor<Integer> cursor = events.open();
    cursor.take();
    cursor.close();
    assertThat(Uncaught.drain()).containsExactly(failure);
    cursor.close();
    assertThat(Events.from(events.toPublisher()).first().await()).isEqualTo(1);
    assertThat(Uncaught.next()).isSameInstanceAs(failure);
  }

  @Test
  void aFailedCleanUpIsSuppressedOnAFailureOrATimeout() {
    Events<Integer> events = cleaningUpWith(this::failToCleanUp);
    for (Thunk<?> use :
        List.of(
            events.forEach(item -> await(Thunk.error(new IllegalStateException()))),
            events.map(item -> item / (item - 1)).toList(),
            events.toList().timeout(Duration.ofMinutes(1)))) {
      assertThat(suppressed(assertThrows(Exception.class, () -> new VirtualTime().await(use))))
          .contains(failure);
    }
  }

  @Test
  void aTimeoutShowsTheFailuresThatTheBodyWasRetrying() {
    Thunk<Integer> attempts =
        Thunk.<Integer>error(failure)
            .retry(Retry.attempts(2).backoff(Duration.ofHours(1), Duration.ofHours(1)));
    Thunk<Integer> first =
        produce(out -> out.send(await(attempts))).first().timeout(Duration.ofNanos(1));
    assertThat(
            suppressed(assertThrows(TimeoutException.class, () -> new VirtualTime().await(first))))
        .contains(failure);
  }

  @Test
  void theBodyMayCloseItsOwnCursor() throws Exception {
    CompletableFuture<Cursor<Integer>> own = new CompletableFuture<>();
    own.complete(
        produce(
                out -> {
                  own.get().close();
                  trail.add("closed");
                })
            .open());
    assertThat(rest(own.get())).isEmpty();
    until(() -> !trail.isEmpty());
  }

  @Test
  void soMayACoroutineThatTheBodyWaitsFor() throws Exception {
    for (boolean forked : List.of(false, true)) {
      CompletableFuture<Cursor<Integer>> own = new CompletableFuture<>();
      Thunk<Void> closing = co(() -> own.get().close());
      own.complete(produce(out -> await(forked ? fork(closing) : closing)).open());
      assertThat(rest(own.get())).isEmpty();
      closing.start().get(); // From outside, this waits for the body's end.
    }
  }

  @Test
  void aUseThatIsCancelledFromTheOutsetNeverRunsTheBody() throws Exception {
    Thunk<Integer> first = produce(out -> trail.add("ran")).first();
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, first::await);
    Watched<Integer> control = Watched.run(first);
    assertThat(control.error()).hasMessageThat().contains("without an item");
    assertThat(trail).containsExactly("ran");
  }

  @Test
  void virtualTimeIsExactThroughEveryKindOfConsumer() throws Exception {
    Events<Integer> ticks =
        produce(
                out -> {
                  for (int tick = 0; tick < 3; tick++) {
                    await(Thunks.sleep(Duration.ofHours(1)));
                    out.send(tick);
                  }
                })
            .buffer(1, Overflow.BLOCK);
    Events<Integer> fromListener =
        Events.create(
            emitter -> {
              emitter.onClose(() -> {});
              Thunks.sleep(Duration.ofHours(1)).run((error, slept) -> emitter.emit(0));
            });
    for (int round = 0; round < 100; round++) {
      VirtualTime time = new VirtualTime();
      List<Long> hours = new ArrayList<>();
      time.await(ticks.forEach(tick -> hours.add(time.elapsed().toHours())));
      time.await(co(() -> ticks.open().forEach(tick -> hours.add(time.elapsed().toHours()))));
      time.await(ticks.first().timeout(Duration.ofMinutes(61)));
      time.await(fromListener.first().timeout(Duration.ofMinutes(61)));
      assertThat(hours).containsExactly(1L, 2L, 3L, 4L, 5L, 6L).inOrder();
      assertThat(time.elapsed()).isEqualTo(Duration.ofHours(8));
    }
  }

  @Test
  void itShowsInTheNameAndRefusesNull() {
    assertThat(produce(out -> {}).toString()).isEqualTo("Events.produce(in ProduceTest)");
    assertThrows(NullPointerException.class, () -> Events.produce(null));
  }
}

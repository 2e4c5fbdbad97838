package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.events.Feed.rest;
import static dev.thunkify.events.Feed.upTo;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.until;
import static dev.thunkify.testing.Probes.untilParked;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The close actions run once, however a use ends. */
class UnsubscribingTest {
  private final Feed<Integer> feed = new Feed<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();

  @Test
  void theEndAndAFailureUnsubscribeWithoutWaitingForTheConsumer() throws Exception {
    Cursor<Integer> ended = feed.events().open();
    feed.emitter().end();
    Cursor<Integer> failed = feed.events().open();
    feed.emitter().fail(new IOException());
    until(() -> feed.closes.get() == 2);
    ended.close();
    failed.close();
    assertThat(feed.closes.get()).isEqualTo(2);
    assertThat(failed.ready().await()).isFalse();
  }

  @Test
  void theConsumerMeetsTheEndOnlyAfterTheActions() throws Exception {
    Watched<List<Integer>> list = Watched.run(feed.events().toList());
    Emitter<Integer> emitter = feed.emitter();
    emitter.onClose(() -> trail.add("outcomes: " + list.calls()));
    emitter.end();
    assertThat(list.value()).isEmpty();
    assertThat(trail).containsExactly("outcomes: 0");
  }

  @Test
  void closingAStreamUnsubscribes() {
    try (Stream<Integer> stream = feed.events(e -> e.emit(1)).open().stream()) {
      assertThat(stream.findFirst()).hasValue(1);
      assertThat(feed.closes.get()).isEqualTo(0);
    }
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void closeEndsALoopOnAnotherThread() throws Exception {
    Cursor<Integer> cursor = feed.events().open();
    Thread consumer = daemon(() -> trail.add("got " + rest(cursor)));
    untilParked(consumer);
    cursor.close();
    consumer.join();
    assertThat(trail).containsExactly("got []");
  }

  @Test
  void cancellationUnsubscribesEveryKindOfLoop() throws Exception {
    Events<Integer> events = feed.events();
    for (Thunk<?> use : List.of(events.forEach(item -> {}), events.toList(), events.first())) {
      Watched<?> run = Watched.run(use);
      run.cancel();
      assertThat(run.error()).isInstanceOf(CancellationException.class);
      assertThat(feed.closes.getAndSet(0)).isEqualTo(1);
      assertThat(feed.emitter().emit(1)).isFalse();
    }
  }

  @Test
  void aTimeoutUnsubscribes() {
    Thunk<Void> limited = feed.events().forEach(item -> {}).timeout(Duration.ofSeconds(1));
    assertThrows(TimeoutException.class, () -> new VirtualTime().await(limited));
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void cancellingForEachInterruptsTheActionAndWaitsForIt() throws Exception {
    CountDownLatch inAction = new CountDownLatch(1);
    Watched<Void> loop =
        Watched.run(
            feed.events(e -> List.of(1, 2).forEach(e::emit))
                .forEach(
                    item -> {
                      try {
                        inAction.countDown();
                        blockUntilInterrupted();
                      } finally {
                        trail.add("left " + item);
                      }
                    }));
    inAction.await();
    loop.cancel();
    assertThat(loop.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("left 1");
    assertThat(feed.discarded).containsExactly(2);
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void anActionThatThrowsUnsubscribes() {
    IOException failure = new IOException();
    Thunk<Void> loop =
        feed.events(e -> List.of(1, 2).forEach(e::emit))
            .forEach(
                item -> {
                  throw failure;
                });
    assertThat(assertThrows(IOException.class, loop::await)).isSameInstanceAs(failure);
    assertThat(feed.closes.get()).isEqualTo(1);
    assertThat(feed.discarded).containsExactly(2);
  }

  @Test
  void aCancelledCoroutineLeavesALoopThatNeverHasToWait() throws Exception {
    CountDownLatch looping = new CountDownLatch(1);
    Source<Integer> endless =
        emitter ->
            emitter.onDemand(count -> Stream.generate(() -> 1).limit(count).forEach(emitter::emit));
    Watched<Void> run =
        Watched.run(
            co(
                () -> {
                  try (Cursor<Integer> cursor = feed.events(endless).open()) {
                    cursor.forEach(item -> looping.countDown());
                  }
                }));
    looping.await();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void anInterruptTakesNothingAndLeavesTheCursorOpen() throws Exception {
    try (Cursor<Integer> cursor = feed.events(e -> e.emit(1)).open()) {
      Thread.currentThread().interrupt();
      assertThat(assertThrows(CompletionException.class, cursor.iterator()::hasNext))
          .hasCauseThat()
          .isInstanceOf(InterruptedException.class);
      assertThrows(InterruptedException.class, cursor::take);
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(feed.closes.get()).isEqualTo(0);
    }
  }

  @Test
  void anInterruptStopsAListThatNeverHasToWait() {
    Thread awaiting = Thread.currentThread();
    AtomicInteger requests = new AtomicInteger();
    Source<Integer> endless =
        emitter ->
            emitter.onDemand(
                count -> {
                  if (requests.incrementAndGet() == 3) {
                    awaiting.interrupt();
                  } else if (requests.get() > 10 && Thread.currentThread() == awaiting) {
                    throw new AssertionError("The interrupted thread went on collecting");
                  }
                  emitter.emit(1);
                });
    Thunk<List<Integer>> list = feed.events(endless).buffer(1, Overflow.FAIL).toList();
    Throwable stopped = assertThrows(InterruptedException.class, list::await);
    assertThat(suppressed(stopped)).isEmpty();
    assertThat(requests.get()).isAtLeast(3);
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void anInterruptOfTheEmittingThreadDoesNotStopAList() throws Exception {
    Watched<List<Integer>> list = Watched.run(feed.events().toList());
    Emitter<Integer> emitter = feed.emitter();
    Thread.currentThread().interrupt();
    upTo(3, emitter);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(list.value()).containsExactly(1, 2, 3).inOrder();
  }

  @Test
  void cleaningUpIsSparedAnInterruptWhichTheThreadKeeps() throws Exception {
    Runnable look = () -> trail.add("interrupted: " + Thread.currentThread().isInterrupted());
    Cursor<Integer> cursor = feed.events().onDiscard(item -> look.run()).open();
    Emitter<Integer> emitter = feed.emitter();
    emitter.onClose(look);
    emitter.emit(1);
    Thread.currentThread().interrupt();
    cursor.close();
    emitter.onClose(look);
    emitter.emit(2);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(trail).isEqualTo(Collections.nCopies(4, "interrupted: false"));
  }

  @Test
  void theThreadKeepsAnInterruptThatADiscardActionThrew() throws Exception {
    InterruptedException interrupt = new InterruptedException();
    Cursor<Integer> cursor =
        feed.events()
            .onDiscard(
                item -> {
                  throw interrupt;
                })
            .onDiscard(item -> trail.add("interrupted: " + Thread.currentThread().isInterrupted()))
            .open();
    feed.emitter().emit(1);
    cursor.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Uncaught.drain()).containsExactly(interrupt);
    assertThat(trail).containsExactly("interrupted: false");
  }

  @Test
  void theActionsMayAwaitInACancelledCoroutine() throws Exception {
    Thunk<String> goodbye = Thunk.create(callback -> callback.succeed("goodbye"));
    Watched<Void> run =
        Watched.run(
            co(
                () -> {
                  try (Cursor<Integer> cursor = feed.events().open()) {
                    cursor.take();
                  }
                }));
    feed.emitter().onClose(() -> trail.add(goodbye.join()));
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("goodbye");
  }

  @Test
  void anInterruptOfTheSubscribingCallIsNotSwallowed() {
    Cursor<Integer> cursor =
        feed.events(
                emitter -> {
                  throw new InterruptedException();
                })
            .open();
    assertThat(Thread.interrupted()).isTrue();
    assertThrows(InterruptedException.class, cursor::take);
  }

  @Test
  void theActionsWaitForTheSubscribingCallAndLateOnesRunAtOnce() throws Exception {
    CompletableFuture<Emitter<Integer>> given = new CompletableFuture<>();
    Watched<Void> loop = new Watched<>();
    Source<Integer> source =
        emitter -> {
          emitter.onClose(() -> trail.add("first"));
          daemon(loop::cancel).join();
          emitter.onClose(() -> trail.add("second"));
          trail.add("returned " + emitter.emit(1));
          given.complete(emitter);
        };
    feed.events(source).forEach(item -> {}).run(loop);
    given.get().onClose(() -> trail.add("late"));
    assertThat(trail).containsExactly("returned false", "first", "second", "late").inOrder();
    assertThat(loop.error()).isInstanceOf(CancellationException.class);
  }

  @Test
  void theActionsWaitForARequestUntilItEmits() throws Exception {
    Watched<Void> loop = Watched.run(feed.events().forEach(item -> {}));
    Emitter<Integer> emitter = feed.emitter();
    emitter.onDemand(
        count -> {
          CompletableFuture.runAsync(loop::cancel, task -> daemon(task)).join();
          trail.add("closes: " + feed.closes);
          emitter.emit(1);
          trail.add("closes: " + feed.closes);
        });
    assertThat(trail).containsExactly("closes: 0", "closes: 1").inOrder();
  }

  @Test
  void aBlockedProducerIsReleasedBeforeAnActionThatWaitsForIt() throws Exception {
    CountDownLatch inAction = new CountDownLatch(1);
    Watched<Void> loop =
        Watched.run(
            feed.events()
                .buffer(1, Overflow.BLOCK)
                .forEach(
                    item -> {
                      inAction.countDown();
                      blockUntilInterrupted();
                    }));
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    inAction.await();
    emitter.emit(2);
    CompletableFuture<Boolean> accepted = new CompletableFuture<>();
    untilParked(daemon(() -> accepted.complete(emitter.emit(3))));
    emitter.onClose(() -> trail.add("accepted " + accepted.join()));
    loop.cancel();
    assertThat(loop.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("accepted false");
    assertThat(feed.discarded).containsExactly(2, 3);
  }

  @Test
  void anActionThatThrowsStopsNoOther() {
    RuntimeException failure = new RuntimeException();
    Source<Integer> source =
        emitter -> {
          emitter.onClose(
              () -> {
                throw failure;
              });
          emitter.onClose(() -> trail.add("second"));
          upTo(1).subscribe(emitter);
        };
    assertThat(rest(Events.create(source).open())).containsExactly(1);
    assertThat(trail).containsExactly("second");
    assertThat(Uncaught.drain()).containsExactly(failure);
  }
}

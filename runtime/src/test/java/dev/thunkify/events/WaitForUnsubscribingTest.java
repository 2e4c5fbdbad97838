package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.untilParked;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** The close actions have finished when {@code close} returns or the thunk ends. */
class WaitForUnsubscribingTest {
  private final Feed<Integer> feed = new Feed<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final Semaphore begun = new Semaphore(0);
  private final Semaphore mayFinish = new Semaphore(0);

  private void slowUnsubscribe() {
    begun.release();
    mayFinish.acquireUninterruptibly();
    trail.add("unsubscribed");
  }

  /** Ends the events on a library's thread, and returns once their close action has begun. */
  private void endSlowly(Emitter<Integer> emitter) throws InterruptedException {
    emitter.onClose(this::slowUnsubscribe);
    daemon(emitter::end);
    begun.acquire();
  }

  @Test
  void closeWaitsForActionsOnAnotherThreadAndKeepsAnInterrupt() throws Exception {
    Cursor<Integer> cursor = feed.events().open();
    endSlowly(feed.emitter());
    Thread closer =
        daemon(
            () -> {
              Thread.currentThread().interrupt();
              cursor.close();
              trail.add("closed, interrupted: " + Thread.interrupted());
            });
    untilParked(closer);
    mayFinish.release();
    closer.join();
    assertThat(trail).containsExactly("unsubscribed", "closed, interrupted: true").inOrder();
  }

  @Test
  void aCloseActionMayCloseItsOwnCursor() throws Exception {
    Cursor<Integer> cursor = feed.events().open();
    feed.emitter().onClose(cursor::close);
    cursor.close();
    assertThat(feed.closes.get()).isEqualTo(1);
  }

  @Test
  void aCancelledThunkEndsAfterThemThoughCancellingDoesNotBlock() throws Exception {
    Events<Integer> events = feed.events();
    for (Thunk<?> use : List.of(events.forEach(item -> {}), events.toList(), events.first())) {
      Watched<?> run = Watched.run(use);
      endSlowly(feed.emitter());
      run.cancel();
      assertThat(run.calls()).isEqualTo(0);
      mayFinish.release();
      assertThat(run.error()).isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aRetrySubscribesAgainOnlyAfterThem() throws Exception {
    CompletableFuture<Thread> actionThread = new CompletableFuture<>();
    CountDownLatch mayFail = new CountDownLatch(1);
    CompletableFuture<Emitter<Integer>> first = new CompletableFuture<>();
    Source<Integer> source =
        emitter -> {
          trail.add("subscribed");
          if (first.complete(emitter)) {
            emitter.emit(1);
          } else {
            emitter.end();
          }
        };
    Thunk<Void> failing =
        Events.create(source)
            .forEach(
                item -> {
                  mayFail.await();
                  actionThread.complete(Thread.currentThread());
                  throw new IOException();
                });
    Watched<Void> run = Watched.run(failing.retry(Retry.attempts(2)));
    endSlowly(first.get());
    mayFail.countDown();
    actionThread.get().join(100); // Time for a wrong second attempt to begin.
    mayFinish.release();
    assertThat(run.error()).isNull();
    assertThat(trail).containsExactly("subscribed", "unsubscribed", "subscribed").inOrder();
  }

  @Test
  void aFailureThatACancelledLoopHadNotReachedIsSuppressedOnItsOutcome() throws Exception {
    IOException failure = new IOException();
    CountDownLatch inAction = new CountDownLatch(1);
    Watched<Void> loop =
        Watched.run(
            feed.events()
                .forEach(
                    item -> {
                      inAction.countDown();
                      blockUntilInterrupted();
                    }));
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    inAction.await();
    emitter.fail(failure);
    loop.cancel();
    assertThat(suppressed(loop.error())).containsExactly(failure);
  }

  @Test
  void aFailureThatAForkedLoopHadNotReachedDoesNotFailTheBodyThatLeavesIt() throws Exception {
    IOException failure = new IOException();
    Source<Integer> source =
        emitter -> {
          emitter.emit(1);
          emitter.fail(failure);
        };
    Thunk<Void> stuck = feed.events(source).forEach(item -> blockUntilInterrupted());
    Thunk<String> body =
        co(
            () -> {
              Thunk<Void> unused = fork(stuck);
              return "done";
            });
    assertThat(body.await()).isEqualTo("done");
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aFailureAfterTheFirstItemDoesNotFailFirst() throws Exception {
    Source<Integer> source =
        emitter -> {
          emitter.emit(1);
          emitter.fail(new IOException());
        };
    assertThat(feed.events(source).first().await()).isEqualTo(1);
  }
}

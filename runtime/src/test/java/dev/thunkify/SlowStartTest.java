package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cancellation and interrupts that come while an operation is starting on its caller's thread. */
class SlowStartTest {
  /** The paths by which a body can start an operation, shortcuts among them. */
  enum Route {
    ALONE(thunk -> thunk),
    MAPPED(thunk -> thunk.map(value -> value)),
    IN_A_GROUP(thunk -> Thunks.race(List.of(thunk))),
    IN_A_LAMBDA(thunk -> callback -> thunk.run(callback)),
    FORKED(Co::fork);

    final UnaryOperator<Thunk<String>> around;

    Route(UnaryOperator<Thunk<String>> around) {
      this.around = around;
    }
  }

  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final CountDownLatch starting = new CountDownLatch(1);
  private final Semaphore gate = new Semaphore(0);

  private final Thunk<String> interruptedInItsStart =
      Thunk.create(
          callback -> {
            trail.add("start");
            Thread.currentThread().interrupt();
            blockUntilInterrupted();
          });

  @ParameterizedTest
  @EnumSource
  void aCancelActionCanEndAStartThatIsDeafToInterrupts(Route route) throws Exception {
    Thunk<String> deaf =
        Thunk.create(
            callback -> {
              callback.onCancel(gate::release);
              starting.countDown();
              gate.acquireUninterruptibly();
            });
    Watched<String> run = Watched.run(co(() -> await(route.around.apply(deaf))));
    starting.await();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(gate.availablePermits()).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FORKED") // A fork is not part of its wait.
  void theBodysInterruptIsHeldBackFromAnUncancellableStart(Route route) throws Exception {
    Thunk<String> release =
        Thunk.create(
            callback -> {
              starting.countDown();
              gate.acquire();
              trail.add("released");
              callback.succeed("ok");
            });
    Watched<Void> run =
        Watched.run(
            co(
                () -> {
                  await(route.around.apply(release).uncancellable());
                }));
    starting.await();
    run.cancel();
    gate.release();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("released");
  }

  @Test
  void anInterruptThatWasHeldBackComesAfterwards() throws Exception {
    Thunk<String> release =
        Thunk.create(
            callback -> {
              starting.countDown();
              gate.acquire();
              callback.succeed("released");
            });
    Watched<Void> run =
        Watched.run(
            co(
                () -> {
                  trail.add(await(release.uncancellable()));
                  blockUntilInterrupted();
                }));
    starting.await();
    run.cancel();
    gate.release();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("released");
  }

  @Test
  void joinKeepsAnInterruptThatAStartThrew() {
    CompletionException thrown =
        assertThrows(CompletionException.class, interruptedInItsStart::join);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).hasCauseThat().isInstanceOf(InterruptedException.class);
  }

  @Test
  void soDoRunAndStart() throws Exception {
    Watched<String> run = Watched.run(interruptedInItsStart);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.error()).isInstanceOf(InterruptedException.class);
    assertThat(interruptedInItsStart.start().isCompletedExceptionally()).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void noCombinatorTurnsAnInterruptIntoAResult() {
    for (Thunk<?> thunk :
        List.of(
            Thunks.settle(Collections.nCopies(10, interruptedInItsStart), 2),
            Thunks.any(Collections.nCopies(10, interruptedInItsStart)),
            interruptedInItsStart.recover(error -> "recovered"))) {
      trail.clear();
      try {
        thunk.await();
        assertWithMessage("%s returned, so the thread is interrupted", thunk)
            .that(Thread.interrupted())
            .isTrue();
      } catch (Exception thrown) {
        assertThat(thrown).isInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isFalse();
      }
      assertThat(trail).containsExactly("start");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void actionsThatAreNotSafeDuringTheStartWaitForItsEnd(boolean throwing) throws Exception {
    Watched<String> run = new Watched<>();
    Operation<String> stub =
        callback -> {
          callback.onCancel(() -> trail.add("first action"));
          run.cancel();
          callback.onCancel(() -> trail.add("second action"));
          trail.add("started");
          if (throwing) {
            throw new IOException();
          }
        };
    Thunk.create(Operation.cancellableOnceStarted(stub)).run(run);
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("started", "first action", "second action").inOrder();
  }

  @Test
  void onceStartedSuchAnOperationIsLikeAnyOther() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Thunk<String> thunk = Thunk.create(Operation.<String>cancellableOnceStarted(operation::start));
    Watched<String> answered = Watched.run(thunk);
    operation.started().succeed("a");
    assertThat(answered.value()).isEqualTo("a");
    assertThat(operation.cancels()).isEqualTo(0);

    Watched.run(thunk).cancel();
    operation.started().onCancel(() -> trail.add("late action"));
    assertThat(operation.cancels()).isEqualTo(1);
    assertThat(trail).containsExactly("late action");
  }
}

package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.testing.Probes;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExecutorTest {
  @Test
  void anExecutorCarriesAContext() throws Exception {
    ThreadLocal<String> trace = new ThreadLocal<>();
    Executor carrying =
        task -> {
          String id = trace.get();
          daemon(
              () -> {
                trace.set(id);
                task.run();
              });
        };
    trace.set("request 7");
    assertThat(co(carrying, () -> await(Thunk.value("for ")) + trace.get()).await())
        .isEqualTo("for request 7");
  }

  @Test
  void aRejectionOrAThreadThatCannotStartFailsTheThunk() throws Exception {
    for (Throwable refusal : List.of(new RejectedExecutionException(), new OutOfMemoryError())) {
      Executor refusing =
          task -> {
            throw Failures.<RuntimeException>rethrow(refusal);
          };
      assertThat(Watched.run(co(refusing, () -> 1)).error()).isSameInstanceAs(refusal);
      assertThat(Watched.run(co(refusing, () -> 1).recover(error -> 2)).value()).isEqualTo(2);
    }
  }

  @Test
  void anExecutorThatThrowsAfterRunningTheBodyChangesNothing() throws Exception {
    RuntimeException bug = new IllegalStateException();
    Executor faulty =
        task -> {
          task.run();
          throw bug;
        };
    assertThat(co(faulty, () -> 1).await()).isEqualTo(1);
    assertThat(Uncaught.drain()).containsExactly(bug);
  }

  @Test
  void aQueuedBodyThatIsCancelledEndsAtOnceAndNeverRuns() throws Exception {
    List<Runnable> queue = new ArrayList<>();
    AtomicInteger runs = new AtomicInteger();
    Watched<Integer> run = Watched.run(co(queue::add, runs::incrementAndGet));
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    queue.get(0).run();
    assertThat(runs.get()).isEqualTo(0);
    assertThat(run.calls()).isEqualTo(1);
  }

  @Test
  void aCancellationsInterruptDoesNotReachTheThreadsNextTask() throws Exception {
    List<Runnable> queue = new ArrayList<>();
    Watched<Boolean> run = new Watched<>();
    AtomicBoolean interruptedInside = new AtomicBoolean();
    Callable<Boolean> ignoresTheInterrupt =
        () -> {
          run.cancel();
          interruptedInside.set(Thread.currentThread().isInterrupted());
          return true;
        };
    co(queue::add, ignoresTheInterrupt).run(run);
    queue.get(0).run();
    assertThat(interruptedInside.get()).isTrue();
    assertThat(Thread.interrupted()).isFalse();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
  }

  @Test
  void theExecutorsOwnInterruptIsLeftAlone() throws Exception {
    Watched.run(co(Runnable::run, () -> Thread.currentThread().interrupt()));
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aBodyRunInsideAnotherLeavesTheOuterInCharge() throws Exception {
    Callable<Integer> outer = () -> await(co(Runnable::run, () -> 1)) + await(fork(Thunk.value(2)));
    assertThat(co(Runnable::run, outer).await()).isEqualTo(3);
    assertThrows(IllegalStateException.class, () -> fork(Thunk.value(1)));
  }

  @Test
  void cancellingABodyReachesOneThatRunsInsideIt() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Callable<String> inner =
        () -> {
          assertThrows(Exception.class, operation.thunk()::await);
          return await(Thunk.create(neverCalled -> {}));
        };
    Watched<String> run = Watched.run(co(() -> await(co(Runnable::run, inner))));
    operation.started();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(operation.cancels()).isEqualTo(1);
  }

  @Test
  void aBodyRunInsideAnotherDoesNotUseUpItsInterrupt() throws Exception {
    Scripted<String> operation = new Scripted<>();
    ThrowingRunnable body =
        () -> {
          fork(co(Runnable::run, () -> await(operation.thunk())));
          Probes.blockUntilInterrupted();
        };
    Watched<Void> run = Watched.run(co(body));
    operation.started();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
  }
}

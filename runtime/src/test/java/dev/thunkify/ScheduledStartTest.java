package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.until;

import dev.thunkify.testing.Library;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the starts run that the runtime schedules, and how cancellation reaches them there. */
class ScheduledStartTest {
  private static final String WORKER = "thunkify-start";

  /** The ways in which one operation's failure makes the runtime start a thunk. */
  enum Schedule {
    UNDER_A_LIMIT,
    ANOTHER_ATTEMPT,
    AFTER_A_PAUSE;

    Thunk<Object> of(Thunk<Object> failing, Thunk<Object> next) {
      if (this == UNDER_A_LIMIT) {
        return Thunks.settle(List.of(failing, next), 1).map(outcomes -> outcomes.get(1).get());
      }
      Duration pause = Duration.ofMillis(this == AFTER_A_PAUSE ? 1 : 0);
      AtomicInteger attempts = new AtomicInteger();
      return Thunk.<Object>defer(() -> attempts.getAndIncrement() == 0 ? failing : next)
          .retry(Retry.attempts(2).backoff(pause, pause));
    }
  }

  private final Library library = new Library();
  private final Scripted<Object> first = new Scripted<>();
  private final IOException firstFailure = new IOException();
  private final CountDownLatch starting = new CountDownLatch(1);
  private final Thunk<Object> threadName =
      Thunk.create(callback -> callback.succeed(Thread.currentThread().getName()));

  @AfterEach
  void closeLibrary() {
    library.close();
  }

  private Watched<Object> scheduleFromLibrary(Schedule schedule, Thunk<Object> next)
      throws Exception {
    Watched<Object> run = Watched.run(schedule.of(first.thunk(), next));
    Callback<Object> callback = first.started();
    library.perform(() -> callback.fail(firstFailure));
    return run;
  }

  @ParameterizedTest
  @EnumSource
  void aStartLeavesTheLibrarysThread(Schedule schedule) throws Exception {
    assertThat(scheduleFromLibrary(schedule, threadName).value()).isEqualTo(WORKER);
  }

  @ParameterizedTest
  @EnumSource(names = {"UNDER_A_LIMIT", "ANOTHER_ATTEMPT"})
  void codeThatLivesOnOneEventLoopStaysThere(Schedule schedule) throws Exception {
    Watched<Object> run = new Watched<>();
    library.perform(() -> schedule.of(first.thunk(), threadName).run(run));
    Callback<Object> callback = first.started();
    library.perform(() -> callback.fail(new IOException()));
    assertThat(run.value()).isEqualTo(Library.THREAD);
  }

  @Test
  void whatAUsersFunctionReturnsStartsInPlace() throws Exception {
    Watched<Object> run = Watched.run(first.thunk().flatMap(value -> threadName));
    Callback<Object> callback = first.started();
    library.perform(() -> callback.succeed("a"));
    assertThat(run.value()).isEqualTo(Library.THREAD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void membersStartInOrderThoughEachNeedsTheThreadThatEndedTheLast(int limit) throws Exception {
    List<Integer> numbers = IntStream.range(0, 500).boxed().toList();
    List<Integer> started = new ArrayList<>();
    List<Thunk<Integer>> sends = new ArrayList<>();
    for (int number : numbers) {
      sends.add(
          Thunk.create(
              callback -> {
                started.add(number);
                library.call(() -> callback.succeed(number));
              }));
    }
    assertThat(Thunks.all(sends, limit).await()).isEqualTo(numbers);
    assertThat(started).isEqualTo(numbers);
  }

  @ParameterizedTest
  @EnumSource
  void cancellationInterruptsAStartThatBlocks(Schedule schedule) throws Exception {
    CountDownLatch interrupted = new CountDownLatch(1);
    Thunk<Object> blocking =
        Thunk.create(
            callback -> {
              starting.countDown();
              try {
                blockUntilInterrupted();
              } finally {
                interrupted.countDown();
              }
            });
    Watched<Object> run = scheduleFromLibrary(schedule, blocking);
    starting.await();
    run.cancel();
    interrupted.await();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(suppressed(run.error())).containsExactly(firstFailure);
  }

  @ParameterizedTest
  @EnumSource
  void aStartThatIsDeafIsNotWaitedForAndItsValueIsDiscarded(Schedule schedule) throws Exception {
    Semaphore gate = new Semaphore(0);
    BlockingQueue<Object> trail = new LinkedBlockingQueue<>();
    Thunk<Object> deaf =
        Thunk.create(
            callback -> {
              callback.onCancel(() -> trail.add("cancelled"));
              starting.countDown();
              gate.acquireUninterruptibly();
              callback.succeed("late");
            });
    Watched<Object> run = scheduleFromLibrary(schedule, deaf.onDiscard(trail::add));
    starting.await();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    gate.release();
    assertThat(List.of(trail.take(), trail.take())).containsExactly("cancelled", "late").inOrder();
  }

  @Test
  void theInterruptOfOneMemberDoesNotReachTheNext() throws Exception {
    Scripted<Object> rival = new Scripted<>();
    Thunk<Object> interruptedFunction =
        Thunk.defer(
            () -> {
              starting.countDown();
              until(() -> Thread.currentThread().isInterrupted());
              return Thunk.value("lost");
            });
    Thunk<Object> status = Thunk.defer(() -> Thunk.value(Thread.currentThread().isInterrupted()));
    Thunk<Object> contest =
        Thunks.race(List.of(rival.thunk().map(won -> won), interruptedFunction));
    Watched<List<Object>> run = Watched.run(Thunks.all(List.of(first.thunk(), contest, status), 1));
    Callback<Object> callback = first.started();
    library.perform(() -> callback.succeed("a"));
    starting.await();
    rival.started().succeed("b");
    assertThat(run.value()).containsExactly("a", "b", false).inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void anUncancellableStartIsNotInterrupted(Schedule schedule) throws Exception {
    CountDownLatch cancelled = new CountDownLatch(1);
    List<Object> discarded = new CopyOnWriteArrayList<>();
    Thunk<Object> cleanUp =
        Thunk.create(
            callback -> {
              starting.countDown();
              cancelled.await();
              callback.succeed("released");
            });
    Watched<Object> run =
        scheduleFromLibrary(schedule, cleanUp.onDiscard(discarded::add).uncancellable());
    starting.await();
    run.cancel();
    cancelled.countDown();
    assertThat(suppressed(run.error())).containsExactly(firstFailure);
    assertThat(discarded).containsExactly("released");
  }

  @ParameterizedTest
  @EnumSource
  void theInterruptOfAStartDoesNotBreakItsCleanUp(Schedule schedule) throws Exception {
    BlockingQueue<Boolean> interrupted = new LinkedBlockingQueue<>();
    Runnable look = () -> interrupted.add(Thread.currentThread().isInterrupted());
    Operation<Object> deaf =
        callback -> {
          callback.onCancel(look);
          starting.countDown();
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          callback.succeed("connection");
        };
    Thunk<Object> thunk =
        Thunk.create(Operation.cancellableOnceStarted(deaf)).onDiscard(late -> look.run());
    Watched<Object> run = scheduleFromLibrary(schedule, thunk);
    starting.await();
    run.cancel();
    assertThat(List.of(interrupted.take(), interrupted.take())).containsExactly(false, false);
  }
}

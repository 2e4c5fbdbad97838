package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.isCollected;
import static dev.thunkify.testing.Probes.printed;

import dev.thunkify.testing.ChildJvm;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bodies that fork without end: accept loops, and runaway recursions. */
class ManyForksTest {
  private static final Thunk<Object> FAILING = Thunk.create(callback -> callback.fail(new Reset()));

  private static final Executor SMALL_STACK =
      task -> new Thread(null, task, "small", 256 * 1024).start();

  private static final class Reset extends IOException {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private static List<Thunk<Object>> forkFailing(int count) {
    return Stream.generate(() -> fork(FAILING)).limit(count).toList();
  }

  @Test
  void failuresBeyondTheBoundAreCountedAndNotKept() throws Exception {
    ThrowingRunnable body =
        () -> {
          forkFailing(4999);
          WeakReference<Throwable> last = new WeakReference<>(new Reset());
          fork(Thunk.error(last.get()));
          assertThat(isCollected(last)).isTrue();
        };
    Throwable error = Watched.run(co(body)).error();
    assertThat(error).isInstanceOf(Reset.class);
    assertThat(printed(error)).contains("And " + (5000 - 64) + " more failures");
  }

  @Test
  void anyNumberOfFailedForksCanStillBeAwaited() throws Exception {
    assertThat(co(() -> await(Thunks.settle(forkFailing(3000)))).await()).hasSize(3000);
  }

  @Test
  void aFailureThatWasOnlyCountedStillFailsTheCo() throws Exception {
    Watched<?> run =
        Watched.run(co(() -> await(Thunks.settle(forkFailing(3000).subList(0, 2999))).size()));
    assertThat(run.error()).hasMessageThat().startsWith("Nobody awaited the failure of 1 of");
  }

  static Stream<Thunk<?>> forked() {
    Thunk<Integer> immediate = Thunk.create(callback -> callback.succeed(1));
    Thunk<Integer> never = Thunk.create(callback -> callback.onCancel(() -> {}));
    return Stream.of(immediate, never, Thunks.all(List.of(immediate.map(n -> n), never)));
  }

  @ParameterizedTest
  @MethodSource("forked")
  void aStackOverflowFailsTheCoWhereverItStrikes(Thunk<?> forked) throws Exception {
    Watched.run(co(() -> fork(forked))).value(); // A class cannot initialize on a full stack.

    for (int offset = 0; offset < 20; offset++) {
      int frames = offset;
      assertThat(Watched.run(co(SMALL_STACK, () -> descend(frames, forked))).error())
          .isInstanceOf(StackOverflowError.class);
    }
    for (Throwable reported : Uncaught.drain()) {
      assertThat(reported).isInstanceOf(StackOverflowError.class);
    }
  }

  @Test
  void afterAStackOverflowTheCoDoesNotWaitForEverForAFork() throws Exception {
    StackOverflowError overflow = new StackOverflowError();
    ThrowingRunnable body =
        () -> {
          fork(Thunk.create(callback -> {}).uncancellable());
          throw overflow;
        };
    assertThat(Watched.run(co(body)).error()).isSameInstanceAs(overflow);
  }

  @Test
  void aStackOverflowDoesNotBreakTheTimer() throws Exception {
    // A JVM of its own, since the fork that is broken off leaves its timeout behind.
    assertThat(ChildJvm.run(OverflowInTimer.class, "-XX:TieredStopAtLevel=1")).isEqualTo("woke");
  }

  static final class OverflowInTimer {
    public static void main(String[] args) throws Exception {
      Thunk<?> limited = Thunk.create(callback -> {}).timeout(Duration.ofDays(1));
      co(() -> fork(limited)).await();
      for (int offset = 0; offset < 10; offset++) {
        int frames = offset;
        Watched.run(co(SMALL_STACK, () -> descend(frames, limited))).error();
      }
      System.out.println(Thunks.sleep(Duration.ofMillis(1)).map(nothing -> "woke").await());
    }
  }

  private static int descend(int framesBeforeForking, Thunk<?> forked) {
    if (framesBeforeForking <= 0) {
      fork(forked);
    }
    return descend(framesBeforeForking - 1, forked) + 1;
  }
}

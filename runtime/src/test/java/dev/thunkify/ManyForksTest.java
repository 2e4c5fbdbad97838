package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.isCollected;
import static dev.thunkify.testing.Probes.printed;

import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bodies that fork without end: accept loops, and runaway recursions. */
class ManyForksTest {
  private static final Thunk<Object> FAILING = Thunk.create(callback -> callback.fail(new Reset()));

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
    Executor smallStack = task -> new Thread(null, task, "small", 256 * 1024).start();
    for (int offset = 0; offset < 20; offset++) {
      int frames = offset;
      assertThat(Watched.run(co(smallStack, () -> descend(frames, forked))).error())
          .isInstanceOf(StackOverflowError.class);
    }
    for (Throwable reported : Uncaught.drain()) {
      assertThat(reported).isInstanceOf(StackOverflowError.class);
    }
  }

  private static int descend(int framesBeforeForking, Thunk<?> forked) {
    if (framesBeforeForking <= 0) {
      fork(forked);
    }
    return descend(framesBeforeForking - 1, forked) + 1;
  }
}

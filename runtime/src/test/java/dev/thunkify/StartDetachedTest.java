package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Uncaught;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Uncaught.class)
class StartDetachedTest {
  private final List<String> trail = new ArrayList<>();
  private volatile Callback<String> callback;
  private final Thunk<String> pending =
      Thunk.create(
          given -> {
            given.onCancel(() -> trail.add("cancelled"));
            callback = given;
          });

  static Stream<Throwable> failures() {
    return Stream.of(new IOException(), new CancellationException(), new NoClassDefFoundError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aLaterFailureGoesToTheUncaughtExceptionHandlerOnce(Throwable failure) {
    pending.startDetached();
    assertThat(Uncaught.drain()).isEmpty();

    callback.fail(failure);

    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void whatABareLambdaThrowsIsReportedAndDoesNotReachTheCaller() {
    IllegalStateException failure = new IllegalStateException();
    Thunk<String> lambda =
        given -> {
          throw failure;
        };

    lambda.startDetached();

    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aCoroutinesFailureIsReported() throws Exception {
    co(() -> Integer.parseInt("x")).startDetached();

    assertThat(Uncaught.next()).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void theResultIsDiscardedOnce() {
    pending.onDiscard(value -> trail.add("discarded " + value)).startDetached();

    callback.succeed("a");

    assertThat(trail).containsExactly("discarded a");
  }

  @Test
  void theRunOutlivesTheCoroutineThatStartedIt() {
    Thunk<Integer> starter =
        co(
            () -> {
              pending.map(trail::add).startDetached();
              return Integer.parseInt("x");
            });
    assertThrows(NumberFormatException.class, starter::await);

    callback.succeed("a");

    assertThat(trail).containsExactly("a");
  }
}

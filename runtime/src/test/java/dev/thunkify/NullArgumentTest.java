package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class NullArgumentTest {
  private final Thunk<Integer> one = Thunk.value(1);

  @Test
  void aThunkNamesItsNullArgument() {
    assertNamed("callback", () -> one.run(null));
    assertNamed("operation", () -> Thunk.create(null));
    assertNamed("error", () -> Thunk.error(null));
    assertNamed("factory", () -> Thunk.defer(null));
    assertNamed("stage", () -> Thunk.from(null));
    assertNamed("function", () -> one.map(null));
    assertNamed("function", () -> one.flatMap(null));
    assertNamed("function", () -> one.recover(null));
    assertNamed("limit", () -> one.timeout(null));
    assertNamed("policy", () -> one.retry(null));
    assertNamed("action", () -> one.onDiscard(null));
    assertNamed("error", () -> new Outcome.Failure<>(null));
  }

  @Test
  void whatAServiceNeedsNamesItsNullArgument() {
    assertNamed("stage", () -> Thunk.observe(null));
    assertNamed("fallback", () -> one.recoverWith(null));
    assertNamed("limiter", () -> one.limit(null));
    assertNamed("keep", () -> one.memoizeFor(null));
    assertNamed("b", () -> Thunks.zip(one, null, (a, b) -> a));
    assertNamed("function", () -> Thunks.zip(one, one, one, null));
    assertNamed("acquire", () -> Thunks.using(null, Thunk::value, Thunk::value));
    assertNamed("use", () -> Thunks.using(one, null, Thunk::value));
    assertNamed("release", () -> Thunks.using(one, Thunk::value, null));
    assertNamed("asked", () -> Retry.attempts(1).delay(null));
    assertNamed("listener", () -> Retry.attempts(1).onRetry(null));
    assertNamed("thunk", () -> Supervisor.create().start(null));
    assertNamed("grace", () -> Supervisor.create().shutdown(null));
  }

  @Test
  void aGroupNamesItsNullMember() {
    List<Thunk<Integer>> holed = Arrays.asList(one, null);
    assertNamed("thunks[1]", () -> Thunks.all(holed));
    assertNamed("thunks[1]", () -> Thunks.settle(holed, 1));
    assertNamed("thunks[1]", () -> Thunks.race(holed));
    assertNamed("thunks[1]", () -> await(holed));
    assertNamed("thunks[0]", () -> Thunks.all(Collections.singletonMap("key", null)));
    assertNamed("thunks", () -> Thunks.any(null));
    assertNamed("time", () -> Thunks.sleep(null));
  }

  @Test
  void coNamesItsNullArgument() {
    assertNamed("body", () -> co((Callable<?>) null));
    assertNamed("body", () -> co((ThrowingRunnable) null));
    assertNamed("executor", () -> co(null, () -> 1));
    assertNamed("thunk", () -> await((Thunk<?>) null));
    assertNamed("thunk", () -> fork(null));
  }

  @Test
  void failingWithNullIsNeverASuccess() throws Exception {
    Callback<String> plain = (error, value) -> {};
    assertNamed("error", () -> plain.fail(null));
    assertNamed("action", () -> plain.onCancel(null));
    Scripted<String> operation = new Scripted<>();
    Watched<String> run = Watched.run(operation.thunk());
    operation.started().fail(null);
    assertThat(run.error()).isInstanceOf(NullPointerException.class);
  }

  @Test
  void aNullThunkFromAFunctionFailsTheRun() {
    assertThat(assertThrows(NullPointerException.class, one.flatMap(value -> null)::await))
        .hasMessageThat()
        .contains("Thunk.value(null)");
    assertThat(assertThrows(NullPointerException.class, Thunk.defer(() -> null)::await))
        .hasMessageThat()
        .contains("defer");
  }

  private static void assertNamed(String name, Executable call) {
    assertThat(assertThrows(NullPointerException.class, call)).hasMessageThat().isEqualTo(name);
  }
}

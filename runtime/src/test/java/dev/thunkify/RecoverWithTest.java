package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.testing.Probes.suppressed;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecoverWithTest {
  private final Scripted<String> primary = new Scripted<>();
  private final Scripted<String> fallback = new Scripted<>();
  private final Thunk<String> thunk = primary.thunk().recoverWith(error -> fallback.thunk());

  @Test
  void onlyAFailureStartsTheFallback() throws Exception {
    List<Watched<String>> runs = List.of(Watched.run(thunk), Watched.run(thunk));
    primary.started().succeed("primary");
    assertThat(fallback.starts()).isEqualTo(0);
    primary.started().fail(new AssertionError());
    fallback.started().succeed("fallback");
    assertThat(runs.get(0).value() + " " + runs.get(1).value()).isEqualTo("primary fallback");
  }

  @Test
  void aCancelledRunIsNotRecoveredAndTheFallbackCanBeCancelled() throws Exception {
    Watched.run(thunk).cancel();
    assertThat(fallback.starts()).isEqualTo(0);
    Watched.run(Thunk.<String>error(new IOException()).recoverWith(e -> fallback.thunk())).cancel();
    assertThat(fallback.cancels()).isEqualTo(1);
  }

  @Test
  void onDiscardSeesThroughItToBothThunks() throws Exception {
    List<String> discarded = new ArrayList<>();
    Watched.run(thunk.onDiscard(discarded::add)).cancel();
    primary.started().succeed("primary");
    Watched<String> run = Watched.run(thunk.onDiscard(discarded::add));
    primary.started().fail(new IOException());
    run.cancel();
    fallback.started().succeed("fallback");
    assertThat(discarded).containsExactly("primary", "fallback");
  }

  @Test
  void theFunctionMayRethrowButNotReturnNull() throws Exception {
    IOException failure = new IOException();
    Thunk<String> failing = Thunk.error(failure);
    assertThat(Watched.run(failing.recoverWith(Thunk::error)).error()).isSameInstanceAs(failure);
    Throwable error = Watched.run(failing.recoverWith(e -> null)).error();
    assertThat(error).hasMessageThat().contains("recoverWith returned null");
    assertThat(suppressed(error)).containsExactly(failure);
  }

  @Test
  void recursionNeedsNoStack() throws Exception {
    assertThat(countDown(Thunk.error(new IOException()), 200_000).await()).isEqualTo("done");
    assertThat(Thunk.value(1).recoverWith(Thunk::error).toString())
        .isEqualTo("value.recoverWith()");
  }

  private static Thunk<String> countDown(Thunk<String> failing, int left) {
    return left == 0 ? Thunk.value("done") : failing.recoverWith(e -> countDown(failing, left - 1));
  }
}

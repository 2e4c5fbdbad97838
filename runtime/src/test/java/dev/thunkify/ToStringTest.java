package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ToStringTest {
  private final Thunk<String> get =
      Thunk.create("Store.get", callback -> callback.succeed("secret"));

  @Test
  void aThunkPrintsMuchAsItWasWritten() {
    assertThat(
            get.map(String::trim)
                .timeout(Duration.ofSeconds(1))
                .retry(Retry.attempts(3))
                .toString())
        .isEqualTo("Store.get.map().timeout(1s).retry(3)");
    assertThat(
            get.flatMap(Thunk::value)
                .recover(error -> "")
                .onDiscard(value -> {})
                .uncancellable()
                .memoize()
                .toString())
        .isEqualTo("Store.get.flatMap().recover().onDiscard().uncancellable().memoize()");
    assertThat(Thunks.race(List.of(co(() -> "a"), Thunks.sleep(Duration.ofMillis(5)))).toString())
        .isEqualTo("race(co(in ToStringTest), sleep(0.005s))");
    assertThat(Thunks.any(List.of(Thunk.defer(() -> get), Thunk.create(callback -> {}))).toString())
        .isEqualTo("any(defer(in ToStringTest), create(in ToStringTest))");
  }

  @Test
  void noValueKeyOrMessageIsPrinted() throws Exception {
    Thunk<String> memoized = get.memoize();
    memoized.await();
    List<Thunk<?>> thunks =
        List.of(
            Thunk.value("secret"),
            Thunk.error(new IOException("secret")),
            Thunk.from(CompletableFuture.failedFuture(new IOException("secret"))),
            Thunks.all(Map.of("secret", get)),
            memoized);
    assertThat(thunks.toString())
        .isEqualTo("[value, error(IOException), from(stage), all(Store.get), a memoized outcome]");
  }

  @Test
  void aLongChainKeepsItsHeadAndItsLastSteps() {
    Thunk<String> chain = get;
    for (int i = 0; i < 1_000_000; i++) {
      chain = chain.map(String::trim);
    }
    assertThat(chain.toString()).isEqualTo("Store.get.(999994 more)" + ".map()".repeat(6));
  }

  @Test
  void aWideOrDeepTreeIsCutShort() {
    assertThat(Thunks.settle(Collections.nCopies(50_000, get)).toString())
        .isEqualTo("settle(Store.get, Store.get, Store.get and 49997 more)");
    Thunk<String> tree = get;
    for (int i = 0; i < 100_000; i++) {
      tree = Thunks.race(List.of(tree, tree, tree));
    }
    assertThat(tree.toString()).startsWith("race(race(race(race(...), race(...)");
    assertThat(tree.toString().length()).isAtMost(300);
  }
}

package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** The code of docs/co.md and docs/coming-from.md. */
class CoPageTest {
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final Scripted<String> slow = new Scripted<>();

  private Thunk<String> fetch(String page) {
    return page.equals("slow") ? slow.thunk() : Thunk.value("<" + page + ">");
  }

  private static String firstLinkIn(String page) {
    return "first of " + page;
  }

  @Test
  void combinators() throws Exception {
    List<String> pages = List.of("a", "b");

    Retry policy =
        Retry.attempts(3)
            .backoff(Duration.ofMillis(100), Duration.ofSeconds(2))
            .jitter(0.5)
            .when(error -> error instanceof IOException || error instanceof TimeoutException);
    List<Thunk<String>> fetches =
        pages.stream()
            .map(page -> fetch(page).timeout(Duration.ofSeconds(5)).retry(policy))
            .toList();
    List<String> bodies = Thunks.all(fetches, 8).timeout(Duration.ofMinutes(1)).await();

    assertThat(bodies).containsExactly("<a>", "<b>").inOrder();
  }

  @Test
  void recovering() throws Exception {
    Thunk<String> page = slow.thunk().timeout(Duration.ZERO);

    Thunk<String> orEmpty =
        page.recover(
            error -> {
              if (error instanceof TimeoutException) {
                return "";
              }
              throw error;
            });

    assertThat(orEmpty.await()).isEmpty();
  }

  @Test
  void forks() throws Exception {
    Thunk<String> summary =
        co(
            () -> {
              Thunk<String> footer = fork(fetch("footer"));
              String index = await(fetch("index"));
              String article = await(fetch(firstLinkIn(index)));
              return article + await(footer);
            });

    assertThat(summary.await()).isEqualTo("<first of <index>><footer>");
  }

  @Test
  void cleanUp() throws Exception {
    Thunk<Boolean> release = Thunk.defer(() -> Thunk.value(trail.add("released")));

    Thunk<String> guarded =
        co(
            () -> {
              try {
                return await(fetch("slow"));
              } finally {
                await(release.timeout(Duration.ofSeconds(1)).uncancellable());
              }
            });

    Watched<String> run = Watched.run(guarded);
    slow.started();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("released");
  }

  @Test
  void discarding() throws Exception {
    Thunk<AutoCloseable> primary = Thunk.value(() -> trail.add("primary closed"));
    Thunk<AutoCloseable> replica = Thunk.value(() -> trail.add("replica closed"));

    try (AutoCloseable connection =
        Thunks.any(List.of(primary, replica)).onDiscard(AutoCloseable::close).await()) {
      assertThat(connection).isSameInstanceAs(primary.await());
    }

    assertThat(trail).containsExactly("replica closed", "primary closed").inOrder();
  }

  @Test
  void fromJavaScript() throws Exception {
    Thunk<String> site =
        co(
            () -> {
              String index = await(fetch("index"));
              List<String> rest = await(List.of(fetch("a"), fetch("b")));
              return index + String.join("", rest);
            });

    assertThat(site.await()).isEqualTo("<index><a><b>");
  }
}

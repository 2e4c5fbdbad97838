package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Expired;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** What is made of events says which method they come from. */
class NamesTest {
  private final Feed<Integer> feed = new Feed<>();
  private final Events<Integer> silent = feed.events();

  private static void assertWaitsFor(String name, Thunk<?> thunk) {
    Thunk<?> timed = thunk.timeout(Duration.ofSeconds(1));
    assertThat(assertThrows(TimeoutException.class, () -> new VirtualTime().await(timed)))
        .hasMessageThat()
        .endsWith("still waiting for " + name);
  }

  @Test
  void eachUsePrintsAsItWasWritten() {
    try (Cursor<Integer> cursor = silent.open()) {
      List<Object> uses =
          List.of(silent, silent.forEach(item -> {}), silent.toList(), silent.first(), cursor);
      assertThat(uses.toString())
          .isEqualTo(
              "[Feed.watch, Feed.watch.forEach(), Feed.watch.toList(), Feed.watch.first(),"
                  + " a cursor of Feed.watch]");
      assertThat(cursor.ready().toString()).isEqualTo("Feed.watch.ready()");
    }
  }

  @Test
  void aTimeoutNamesTheSourceOfEveryKindOfLoop() {
    try (Cursor<Integer> cursor = silent.open()) {
      for (Thunk<?> loop :
          List.of(
              silent.forEach(item -> {}),
              silent.toList(),
              silent.first(),
              cursor.ready(),
              co(() -> cursor.take()))) {
        assertWaitsFor("Feed.watch", loop);
      }
    }
  }

  @Test
  void aTimeoutNamesTheActionIfThatIsWhatHangs() throws Exception {
    CountDownLatch inAction = new CountDownLatch(1);
    Thunk<Void> loop =
        feed.events(Feed.upTo(1))
            .forEach(
                item -> {
                  inAction.countDown();
                  blockUntilInterrupted();
                });

    assertThat(Expired.once(inAction, loop))
        .hasMessageThat()
        .endsWith("waiting for co(in NamesTest)");
  }
}

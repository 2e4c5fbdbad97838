package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** What is made of events says which method they come from. */
class NamesTest {
  private final Feed<Integer> feed = new Feed<>();
  private final Events<Integer> silent = feed.events();

  /** A timeout may come before the loop has got as far, so this allows ever more time. */
  private static void assertWaitsFor(String name, Thunk<?> thunk) {
    String expected = "still waiting for " + name;
    String message = "";
    for (int millis = 10; millis < 5000 && !message.endsWith(expected); millis *= 2) {
      Thunk<?> timed = thunk.timeout(Duration.ofMillis(millis));
      message = assertThrows(TimeoutException.class, timed::await).getMessage();
    }
    assertThat(message).endsWith(expected);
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
  void aTimeoutNamesTheActionIfThatIsWhatHangs() {
    Thunk<Void> loop = feed.events(Feed.upTo(1)).forEach(item -> new CountDownLatch(1).await());

    assertWaitsFor("co(in NamesTest)", loop);
  }
}

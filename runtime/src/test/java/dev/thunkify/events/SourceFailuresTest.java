package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.events.Feed.rest;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.generator.Generator;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

/** What a source throws or reports is not lost, and is not taken for something else. */
class SourceFailuresTest {
  private final Feed<Integer> feed = new Feed<>();
  private final IOException failure = new IOException();
  private final InterruptedException theirs = new InterruptedException("another thread's");

  @Test
  void anExceptionFromTheSubscribingCallBeatsItsEndAndFollowsItsItems() throws Exception {
    Events<Integer> refused =
        feed.events(
            emitter -> {
              Feed.upTo(1, emitter);
              throw failure;
            });
    try (Cursor<Integer> cursor = refused.open()) {
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(assertThrows(IOException.class, cursor::take)).isSameInstanceAs(failure);
    }
    for (Thunk<?> use :
        List.of(
            refused.toList(),
            refused.forEach(item -> {}),
            Events.from(refused.toPublisher()).toList())) {
      assertThat(assertThrows(IOException.class, use::await)).isSameInstanceAs(failure);
    }
    assertThat(feed.closes.get()).isEqualTo(4);
  }

  @Test
  void anExceptionAfterAFailureIsReportedUnlessItRepeatsThatFailure() {
    RuntimeException other = new RuntimeException();
    for (Exception thrown : List.of(failure, new UncheckedIOException(failure), other)) {
      Source<Integer> source =
          emitter -> {
            emitter.fail(failure);
            throw thrown;
          };
      assertThat(assertThrows(IOException.class, feed.events(source).toList()::await))
          .isSameInstanceAs(failure);
    }
    assertThat(Uncaught.drain()).containsExactly(other);
  }

  @Test
  void anExceptionFromARequestThatHasEndedTheEventsIsReported() {
    RuntimeException thrown = new RuntimeException();
    Source<Integer> source =
        emitter ->
            emitter.onDemand(
                count -> {
                  emitter.end();
                  throw thrown;
                });
    assertThat(rest(feed.events(source).open())).isEmpty();
    assertThat(Uncaught.drain()).containsExactly(thrown);
  }

  @Test
  void aReportedInterruptedExceptionInterruptsNoConsumer() throws Exception {
    Events<Integer> failed = feed.events(emitter -> emitter.fail(theirs));
    assertThat(assertThrows(CompletionException.class, () -> rest(failed.open())))
        .hasCauseThat()
        .isSameInstanceAs(theirs);
    assertThat(Thread.interrupted()).isFalse();

    Thunk<String> later = Thunks.sleep(Duration.ofMillis(1)).map(slept -> "later");
    for (Thunk<?> use : List.of(failed.toList(), failed.first(), failed.forEach(item -> {}))) {
      assertThat(use.recover(error -> null).flatMap(recovered -> later).await()).isEqualTo("later");
      assertThat(Thunks.settle(List.of(use, later)).await().get(1).get()).isEqualTo("later");
    }
  }

  @Test
  void aReportedInterruptedExceptionDoesNotInterruptTheLibrarysThread() throws Exception {
    Watched<List<Integer>> list = Watched.run(Events.<Integer>create(e -> e.fail(theirs)).toList());
    assertThat(list.error()).isSameInstanceAs(theirs);
    Cursor<Integer> cursor = feed.events().open();
    Watched<Boolean> ready = Watched.run(cursor.ready());
    Emitter<Integer> emitter = feed.emitter();
    emitter.onDemand(count -> {}); // So the end reaches the consumer on this thread.
    emitter.fail(theirs);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(ready.error()).isSameInstanceAs(theirs);
  }

  @Test
  void anInterruptedExceptionOfAGeneratorsOwnInterruptsNoConsumer() {
    Iterable<Integer> items = Generator.iterable(y -> Thunk.error(theirs).await());
    assertThat(assertThrows(CompletionException.class, items.iterator()::hasNext))
        .hasCauseThat()
        .isSameInstanceAs(theirs);
    assertThat(Thread.interrupted()).isFalse();
  }
}

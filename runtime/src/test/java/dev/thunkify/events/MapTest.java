package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.events.Feed.rest;
import static dev.thunkify.events.Feed.upTo;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Uncaught;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** {@link Events#map}. */
class MapTest {
  private final Feed<Integer> feed = new Feed<>();
  private final List<String> mappedAndDiscarded = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Emitter<Integer>> given = new CompletableFuture<>();
  private final IOException failure = new IOException();

  @Test
  void theFunctionRunsInsideEmitAndMayGiveNull() throws Exception {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    Events<String> events =
        feed.events()
            .map(item -> threads.add(Thread.currentThread()) && item == 1 ? null : item)
            .map(String::valueOf);
    try (Cursor<String> cursor = events.open()) {
      upTo(2, feed.emitter());
      assertThat(threads).containsExactly(Thread.currentThread(), Thread.currentThread());
      assertThat(rest(cursor)).containsExactly("null", "2").inOrder();
    }
  }

  @Test
  void whatTheFunctionThrowsFailsTheEventsAfterTheEarlierItems() throws Exception {
    try (Cursor<Integer> cursor = feed.events().map(this::failAtTwo).open()) {
      Emitter<Integer> emitter = feed.emitter();
      assertThat(List.of(emitter.emit(1), emitter.emit(2), emitter.emit(3)))
          .containsExactly(true, false, false)
          .inOrder();
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(assertThrows(IOException.class, cursor::take)).isSameInstanceAs(failure);
      assertThat(feed.closes.get()).isEqualTo(1);
    }
    assertThat(feed.discarded).containsExactly(3); // The function owned 2.
  }

  private int failAtTwo(int item) throws IOException {
    if (item == 2) {
      throw failure;
    }
    return item;
  }

  @Test
  void aFailureOfTheFunctionThatComesAfterTheEndIsReported() throws Exception {
    Events<Integer> events =
        feed.events(given::complete)
            .map(
                item -> {
                  given.get().end();
                  throw failure;
                });
    try (Cursor<Integer> cursor = events.open()) {
      given.get().emit(1);
      assertThat(rest(cursor)).isEmpty();
    }
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void eachItemIsDiscardedOnOneSideOfTheFunction() throws Exception {
    Cursor<String> cursor =
        feed.events().map(item -> "#" + item).onDiscard(mappedAndDiscarded::add).open();
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    cursor.close();
    emitter.emit(2);
    assertThat(mappedAndDiscarded).containsExactly("#1");
    assertThat(feed.discarded).containsExactly(2);
  }

  @Test
  void aLateItemIsMappedOnlyIfNothingElseCanReleaseIt() throws Exception {
    Events.<Integer>create(given::complete)
        .map(item -> item + 1)
        .map(item -> "#" + item)
        .onDiscard(mappedAndDiscarded::add)
        .open()
        .close();
    assertThat(given.get().emit(1)).isFalse();
    assertThat(mappedAndDiscarded).containsExactly("#2");

    Source<Integer> late =
        emitter -> {
          emitter.end();
          emitter.emit(2);
        };
    assertThat(Events.create(late).map(this::failAtTwo).toList().await()).isEmpty();
  }

  @Test
  void thereIsOneBufferWhereverItIsChosen() throws Exception {
    Events<Integer> five = Events.create(upTo(5));
    for (Events<Integer> events :
        List.of(
            five.buffer(2, Overflow.DROP_OLDEST).map(item -> -item),
            five.map(item -> -item).buffer(2, Overflow.DROP_OLDEST))) {
      assertThat(events.toList().await()).containsExactly(-4, -5).inOrder();
    }
  }

  @Test
  void backPressureStillReachesTheSource() {
    List<Long> requests = new CopyOnWriteArrayList<>();
    feed.events(emitter -> emitter.onDemand(requests::add)).map(item -> item).open().close();
    assertThat(requests).containsExactly(256L);
  }

  @Test
  void itShowsInTheNameAndRefusesNull() {
    assertThat(feed.events().map(item -> item).toString()).isEqualTo("Feed.watch.map()");
    assertThrows(NullPointerException.class, () -> feed.events().map(null));
  }
}

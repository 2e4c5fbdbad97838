package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.events.Feed.rest;
import static dev.thunkify.events.Feed.upTo;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Items come in order, and each is received or discarded, once. */
class ItemsTest {
  private final Feed<Integer> feed = new Feed<>();
  private final IOException failure = new IOException();
  private final Source<Integer> twoAndAFailure =
      emitter -> {
        emitter.emit(1);
        emitter.emit(2);
        throw failure;
      };

  @Test
  void nothingStartsBeforeAUseAndEachUseSubscribesAnew() throws Exception {
    Events<Integer> events = feed.events(upTo(3));
    Thunk<List<Integer>> all = events.toList();
    Thunk<Integer> first = events.first();
    assertThat(feed.closes.get()).isEqualTo(0);
    assertThat(all.await()).containsExactly(1, 2, 3).inOrder();
    assertThat(all.await()).containsExactly(1, 2, 3).inOrder();
    assertThat(first.await()).isEqualTo(1);
    assertThat(feed.closes.get()).isEqualTo(3);
    assertThat(feed.discarded).containsExactly(2, 3).inOrder();
  }

  @Test
  void takeGivesTheItemsAndThenTheVeryFailureAgainAndAgain() throws Exception {
    try (Cursor<Integer> cursor = feed.events(twoAndAFailure).open()) {
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(cursor.ready().await()).isTrue();
      assertThat(cursor.take()).isEqualTo(2);
      assertThat(assertThrows(IOException.class, cursor::take)).isSameInstanceAs(failure);
      assertThat(assertThrows(IOException.class, cursor.ready()::await)).isSameInstanceAs(failure);
    }
  }

  @Test
  void aLoopAndAStreamWrapACheckedFailureThatFollowsTheItems() {
    List<Integer> seen = new ArrayList<>();
    try (Cursor<Integer> cursor = feed.events(twoAndAFailure).open();
        Stream<Integer> stream = feed.events(twoAndAFailure).open().stream()) {
      assertThat(assertThrows(CompletionException.class, () -> cursor.forEach(seen::add)))
          .hasCauseThat()
          .isSameInstanceAs(failure);
      assertThat(assertThrows(CompletionException.class, () -> stream.forEach(seen::add)))
          .hasCauseThat()
          .isSameInstanceAs(failure);
    }
    assertThat(seen).containsExactly(1, 2, 1, 2).inOrder();
  }

  @Test
  void forEachHearsTheItemsBeforeTheFailure() {
    List<Integer> seen = new ArrayList<>();
    assertThat(
            assertThrows(IOException.class, feed.events(twoAndAFailure).forEach(seen::add)::await))
        .isSameInstanceAs(failure);
    assertThat(seen).containsExactly(1, 2).inOrder();
    assertThat(feed.discarded).isEmpty();
  }

  @Test
  void theFirstEndCountsAndALaterItemIsDiscarded() throws Exception {
    try (Cursor<Integer> cursor = feed.events().open()) {
      Emitter<Integer> emitter = feed.emitter();
      assertThat(emitter.emit(1)).isTrue();
      emitter.end();
      emitter.fail(failure);
      assertThat(emitter.emit(2)).isFalse();
      assertThat(rest(cursor)).containsExactly(1);
      assertThat(cursor.ready().await()).isFalse();
      assertThrows(NoSuchElementException.class, cursor::take);
      assertThrows(NoSuchElementException.class, cursor.iterator()::next);
    }
    assertThat(feed.discarded).containsExactly(2);
  }

  @Test
  void anItemMayBeNull() throws Exception {
    Events<Integer> events =
        feed.events(
            emitter -> {
              emitter.emit(null);
              emitter.emit(null);
              emitter.end();
            });
    assertThat(events.toList().await()).containsExactly(null, null);
    assertThat(rest(events.open())).containsExactly(null, null);
    assertThat(events.open().stream().toList()).containsExactly(null, null);
    assertThat(events.first().await()).isNull();
    assertThat(feed.discarded).containsExactly((Object) null);
  }

  @Test
  void firstOfNothingFails() {
    assertThat(assertThrows(NoSuchElementException.class, feed.events(upTo(0)).first()::await))
        .hasMessageThat()
        .contains("Feed.watch");
  }

  @Test
  void closeDiscardsWhatWasNotTakenThoughHasNextHadSeenIt() {
    Cursor<Integer> cursor = feed.events(upTo(3)).open();
    Iterator<Integer> items = cursor.iterator();
    assertThat(items.next()).isEqualTo(1);
    assertThat(items.hasNext()).isTrue();
    cursor.close();
    cursor.close();
    assertThat(items.hasNext()).isFalse();
    assertThat(feed.discarded).containsExactly(2, 3).inOrder();
  }

  @Test
  void anotherThreadsCloseLeavesTheItemThatHasNextPromised() throws Exception {
    Cursor<Integer> cursor = feed.events(upTo(3)).open();
    Iterator<Integer> items = cursor.iterator();
    assertThat(items.hasNext()).isTrue();
    daemon(cursor::close).join();
    assertThat(items.next()).isEqualTo(1);
    assertThat(items.hasNext()).isFalse();
    assertThat(feed.discarded).containsExactly(2, 3).inOrder();
  }

  @Test
  void anotherThreadsCloseLeavesTheItemThatReadyAnnounced() throws Exception {
    Cursor<Integer> cursor = feed.events(upTo(4)).open();
    assertThat(cursor.ready().await()).isTrue();
    assertThat(cursor.take()).isEqualTo(1);
    assertThat(cursor.ready().await()).isTrue();
    daemon(cursor::close).join();
    assertThat(cursor.take()).isEqualTo(2);
    assertThat(cursor.ready().await()).isFalse();
    assertThat(feed.discarded).containsExactly(3, 4).inOrder();
  }

  @Test
  void theReadersOwnCloseDiscardsTheItemThatReadyAnnounced() throws Exception {
    try (Cursor<Integer> cursor = feed.events(upTo(2)).open()) {
      assertThat(cursor.ready().await()).isTrue();
      daemon(cursor::close).join();
    }
    assertThat(feed.discarded).containsExactly(1, 2);
  }

  @Test
  void withNoDiscardActionAnAnnouncedItemSurvivesTheReadersOwnClose() throws Exception {
    Cursor<Integer> cursor = Events.create(upTo(2)).open();
    assertThat(cursor.ready().await()).isTrue();
    cursor.close();
    assertThat(cursor.ready().await()).isFalse();
    assertThat(cursor.take()).isEqualTo(1);
    assertThrows(NoSuchElementException.class, cursor::take);
  }

  @Test
  void readyLeavesItsItemInTheBuffer() throws Exception {
    try (Cursor<Integer> cursor = feed.events().buffer(1, Overflow.DROP_OLDEST).open()) {
      Emitter<Integer> emitter = feed.emitter();
      emitter.emit(1);
      assertThat(cursor.ready().await()).isTrue();
      emitter.emit(2);
      assertThat(cursor.take()).isEqualTo(2);
    }
  }

  @Test
  void closeDiscardsTheItemThatWasPromisedToAThreadThatHasEnded() throws Exception {
    Cursor<Integer> cursor = feed.events(upTo(2)).open();
    daemon(cursor.iterator()::hasNext).join();
    cursor.close();
    assertThat(feed.discarded).containsExactly(1, 2).inOrder();
  }

  @Test
  void closeDiscardsTheItemThatWasPromisedToACoroutineWhoseThreadLivesOn() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      try (Cursor<Integer> cursor = feed.events(upTo(2)).open()) {
        assertThat(co(pool, () -> cursor.iterator().hasNext()).await()).isTrue();
      }
      assertThat(feed.discarded).containsExactly(1, 2).inOrder();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theWaysOfTakingCanBeMixed() throws Exception {
    try (Cursor<Integer> cursor = feed.events(upTo(3)).open()) {
      assertThat(cursor.iterator().hasNext()).isTrue();
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(cursor.stream().parallel().findFirst()).hasValue(2);
      assertThat(cursor.iterator().hasNext()).isTrue();
      assertThat(cursor.ready().await()).isTrue();
      assertThat(cursor.stream().toList()).containsExactly(3);
    }
  }

  @Test
  void aWaitThatTimesOutOrLosesARaceTakesNothing() throws Exception {
    try (Cursor<Integer> cursor = feed.events().open()) {
      Thunk<Boolean> timed = cursor.ready().timeout(Duration.ofSeconds(1));
      assertThrows(TimeoutException.class, () -> new VirtualTime().await(timed));
      assertThat(Thunks.race(List.of(cursor.ready(), Thunk.value(false))).await()).isFalse();
      Watched<Boolean> ready = Watched.run(cursor.ready());
      feed.emitter().emit(1);
      assertThat(ready.value()).isTrue();
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(feed.closes.get()).isEqualTo(0);
    }
  }

  @Test
  void aListThatFailsDiscardsItsItems() {
    assertThrows(IOException.class, feed.events(twoAndAFailure).toList()::await);
    assertThat(feed.discarded).containsExactly(1, 2).inOrder();
  }

  @Test
  void aListThatIsCancelledDiscardsItsItems() throws Exception {
    Watched<List<Integer>> list = Watched.run(feed.events().toList());
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    list.cancel();
    emitter.emit(2);
    assertThat(list.error()).isInstanceOf(CancellationException.class);
    assertThat(feed.discarded).containsExactly(1, 2).inOrder();
  }

  @Test
  void resultsThatNobodyReceivesDiscardTheirItems() {
    Thunk<List<Object>> failing =
        Thunks.all(
            List.of(
                feed.events(upTo(2)).toList(), feed.events(upTo(1)).first(), Thunk.error(failure)));
    assertThrows(IOException.class, failing::await);
    assertThat(feed.discarded).containsExactly(1, 2, 1);
  }

  @Test
  void aDiscardActionThatThrowsStopsNoOther() {
    Events<Integer> events =
        Events.create(upTo(2))
            .onDiscard(
                item -> {
                  throw failure;
                })
            .onDiscard(feed.discarded::add);
    events.open().close();
    assertThat(feed.discarded).containsExactly(1, 2).inOrder();
    assertThat(Uncaught.drain()).containsExactly(failure, failure);
  }

  @Test
  void aNullForTheEmitterIsAFailureAndIsNotThrown() throws Exception {
    List<Source<Integer>> mistakes =
        List.of(e -> e.fail(null), e -> e.onClose(null), e -> e.onDemand(null));
    for (Source<Integer> mistake : mistakes) {
      Cursor<Integer> cursor = feed.events().open();
      assertDoesNotThrow(() -> mistake.subscribe(feed.emitter()));
      assertThat(assertThrows(NullPointerException.class, cursor::take))
          .hasMessageThat()
          .containsMatch("^Feed.watch (gave its emitter a null|reported a failure without)");
    }
  }

  @Test
  void badArgumentsAreRefusedAtTheCall() {
    Events<Integer> events = feed.events();
    assertThrows(IllegalArgumentException.class, () -> events.buffer(0, Overflow.FAIL));
    assertThrows(NullPointerException.class, () -> events.buffer(1, null));
    assertThrows(NullPointerException.class, () -> events.onDiscard(null));
    assertThrows(NullPointerException.class, () -> events.forEach(null));
    assertThrows(NullPointerException.class, () -> Events.create(null));
    assertThrows(NullPointerException.class, () -> Events.create(null, upTo(1)));
    assertThrows(NullPointerException.class, () -> Events.from(null));
  }
}

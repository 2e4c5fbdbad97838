package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A listener is never removed inside the library's own loop over its listeners. */
class ListenerRemovalTest {
  /** Guarded by itself. It is not copied for the loop, as in many hand-written observables. */
  private final List<Emitter<Integer>> listeners = new ArrayList<>();

  private final Events<Integer> events =
      Events.create(
          emitter -> {
            synchronized (listeners) {
              listeners.add(emitter);
            }
            emitter.onClose(() -> remove(emitter));
          });

  private void remove(Emitter<Integer> listener) {
    synchronized (listeners) {
      listeners.remove(listener);
    }
  }

  /** Calls each listener, checks that none was passed over, and gives the failures of the uses. */
  private List<Throwable> fireAt(Thunk<?> use, Consumer<Emitter<Integer>> event) throws Exception {
    List<Watched<?>> runs = List.of(Watched.run(use), Watched.run(use), Watched.run(use));
    synchronized (listeners) {
      List<Emitter<Integer>> before = List.copyOf(listeners);
      for (Emitter<Integer> listener : listeners) {
        event.accept(listener);
      }
      assertThat(listeners).isEqualTo(before);
    }
    List<Throwable> failures = new ArrayList<>();
    for (Watched<?> run : runs) {
      failures.add(run.error());
    }
    assertThat(listeners).isEmpty();
    failures.removeAll(Collections.singleton(null));
    return failures;
  }

  @Test
  void notByFirst() throws Exception {
    assertThat(fireAt(events.first(), listener -> listener.emit(1))).isEmpty();
  }

  @Test
  void notByTheEndOrAFailure() throws Exception {
    assertThat(fireAt(events.toList(), Emitter::end)).isEmpty();
    assertThat(fireAt(events.toList(), listener -> listener.fail(new IOException()))).hasSize(3);
  }

  @Test
  void notByAFunctionOfMapThatThrows() throws Exception {
    assertThat(fireAt(events.map(item -> 1 / item).toList(), listener -> listener.emit(0)))
        .hasSize(3);
  }

  @Test
  void notByAnOverflow() throws Exception {
    try (Cursor<Integer> cursor = events.buffer(1, Overflow.FAIL).open()) {
      synchronized (listeners) {
        Emitter<Integer> listener = listeners.get(0);
        assertThat(List.of(listener.emit(1), listener.emit(2), listener.emit(3)))
            .containsExactly(true, false, false);
        assertThat(listeners).containsExactly(listener);
      }
      assertThat(cursor.take()).isEqualTo(1);
    }
    assertThat(listeners).isEmpty();
  }

  @Test
  void notByTheLoserOfARaceThatAnotherSubscriptionsItemDecides() throws Exception {
    Feed<Integer> other = new Feed<>();
    try (Cursor<Integer> cursor = other.events().open()) {
      Watched<Object> race = Watched.run(Thunks.race(List.of(cursor.ready(), events.first())));
      synchronized (listeners) {
        other.emitter().emit(1);
        assertThat(listeners).hasSize(1);
      }
      assertThat(race.value()).isEqualTo(true);
      assertThat(listeners).isEmpty();
    }
  }

  @Test
  void notByACloseInsideEmitWhichThereforeDoesNotWait() {
    Cursor<Integer> cursor = events.open();
    cursor.ready().run((error, more) -> cursor.close());
    synchronized (listeners) {
      listeners.get(0).emit(1);
      assertThat(listeners).hasSize(1);
    }
    cursor.close();
    assertThat(listeners).isEmpty();
  }

  @Test
  void aCloseOrACancellationFromElsewhereUnsubscribesOnItsOwnThread() {
    synchronized (listeners) {
      events.open().close();
      Watched.run(events.first()).cancel();
      assertThat(listeners).isEmpty();
    }
  }

  @Test
  void aSourceWithBackPressureIsCancelledInsideItsListener() throws Exception {
    Feed<Integer> feed = new Feed<>();
    List<Thread> threads = new CopyOnWriteArrayList<>();
    Watched<Integer> first = Watched.run(feed.events().first());
    Emitter<Integer> emitter = feed.emitter();
    emitter.onDemand(count -> {});
    emitter.onClose(() -> threads.add(Thread.currentThread()));
    emitter.emit(1);
    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(first.value()).isEqualTo(1);
  }
}

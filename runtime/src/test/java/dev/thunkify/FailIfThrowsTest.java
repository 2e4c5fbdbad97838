package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Emitter;
import dev.thunkify.events.Events;
import dev.thunkify.testing.Uncaught;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The test's thread plays the library, which calls an adapter after the start has returned. */
@ExtendWith(Uncaught.class)
class FailIfThrowsTest {
  private Callback<String> callback;
  private Emitter<Integer> emitter;

  static Stream<Throwable> failures() {
    return Stream.of(new IOException(), new IllegalStateException(), new NoClassDefFoundError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whatTheCodeThrowsIsTheOutcomeAndDoesNotReachTheLibrary(Throwable failure) {
    CompletableFuture<String> outcome = start();

    callback.failIfThrows(() -> Thunk.error(failure).await());

    assertThat(outcome.handle((value, error) -> error).getNow(null)).isSameInstanceAs(failure);
  }

  @Test
  void codeThatReturnsReportsOnlyWhatItReportsItself() {
    CompletableFuture<String> outcome = start();

    callback.failIfThrows(() -> {});
    assertThat(outcome.isDone()).isFalse();

    callback.failIfThrows(() -> callback.succeed("a"));
    assertThat(outcome.getNow(null)).isEqualTo("a");
  }

  @Test
  void whatTheCodeThrowsAfterTheOutcomeIsNotLost() {
    CompletableFuture<String> outcome = start();
    IOException late = new IOException();

    callback.failIfThrows(
        () -> {
          callback.succeed("a");
          throw late;
        });

    assertThat(outcome.getNow(null)).isEqualTo("a");
    assertThat(Uncaught.drain()).containsExactly(late);
  }

  @Test
  void whatTheCodeThrowsAfterACancellationIsDropped() {
    start().cancel(true);

    callback.failIfThrows(() -> Integer.parseInt("x"));

    assertThat(Uncaught.drain()).isEmpty();
  }

  @Test
  void whatTheCodeThrowsAfterTheEndIsNotLost() {
    IOException late = new IOException();
    try (Cursor<Integer> numbers = Events.<Integer>create(given -> emitter = given).open()) {
      emitter.failIfThrows(
          () -> {
            emitter.end();
            throw late;
          });

      assertThat(numbers.stream().toList()).isEmpty();
    }

    assertThat(Uncaught.drain()).containsExactly(late);
  }

  @Test
  void anInterruptStaysWithTheLibrarysThread() {
    CompletableFuture<String> outcome = start();
    Thread.currentThread().interrupt();

    callback.failIfThrows(() -> Thread.sleep(60_000));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.handle((value, error) -> error).getNow(null))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aBadItemFailsTheEventsAfterTheItemsBeforeItAndUnsubscribes() throws Exception {
    List<String> trail = new ArrayList<>();
    try (Cursor<Integer> numbers = Events.<Integer>create(given -> emitter = given).open()) {
      emitter.onClose(() -> trail.add("unsubscribed"));
      for (String text : List.of("1", "two", "3")) {
        emitter.failIfThrows(() -> emitter.emit(Integer.parseInt(text)));
      }

      assertThat(numbers.take()).isEqualTo(1);
      assertThrows(NumberFormatException.class, numbers::take);
    }

    assertThat(trail).containsExactly("unsubscribed");
  }

  private CompletableFuture<String> start() {
    return Thunk.<String>create(Operation.cancellableOnceStarted(given -> callback = given))
        .start();
  }
}

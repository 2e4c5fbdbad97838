package dev.thunkify.wiring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import dev.thunkify.events.Events;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

/** What generated wrappers rely on. The processor's scenarios run it through real wrappers. */
class WiringTest {
  private final IOException failure = new IOException("refused");
  private final List<Object> trail = new ArrayList<>();

  private static CompletableFuture<Object> start(Operation<Object> operation) {
    return Thunk.create(operation).start();
  }

  private static Throwable failureOf(CompletableFuture<?> run) {
    return assertThrows(CompletionException.class, () -> run.getNow(null)).getCause();
  }

  @Test
  void aNullHandleOrFutureIsIgnored() {
    CompletableFuture<Object> run =
        start(
            callback -> {
              Wiring.linkFuture(callback, null);
              Wiring.linkCompletableFuture(callback, null);
              Wiring.onCancel(callback, null, trail::add);
            });

    assertThat(run.cancel(true)).isTrue();
    assertThat(trail).isEmpty();
  }

  @Test
  void aHandleIsStoppedWhenTheRunIsCancelledOrTheSubscriptionEnds() throws Exception {
    CompletableFuture<Object> run = start(callback -> Wiring.onCancel(callback, "run", trail::add));
    assertThat(trail).isEmpty();

    run.cancel(true);
    Events.create(
            emitter -> {
              Wiring.onClose(emitter, null, trail::add);
              Wiring.onClose(emitter, "subscription", trail::add);
              emitter.end();
            })
        .toList()
        .await();

    assertThat(trail).containsExactly("run", "subscription").inOrder();
  }

  @Test
  void onlyACheckedExceptionIsWrapped() {
    IllegalStateException unchecked = new IllegalStateException();

    assertThat(assertThrows(CompletionException.class, throwing(failure)::run))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    assertThat(assertThrows(Throwable.class, throwing(unchecked)::run)).isSameInstanceAs(unchecked);
  }

  private static Runnable throwing(Throwable error) {
    return Wiring.unchecked(
        () -> {
          throw error;
        });
  }

  @Test
  void aFutureThatHasFailedFailsTheRun() {
    var future = CompletableFuture.failedFuture(failure);

    assertThat(failureOf(start(callback -> Wiring.linkFuture(callback, future))))
        .isSameInstanceAs(failure);
  }

  @Test
  void aCompletableFutureFailsTheRunLaterAndWithItsOwnFailure() {
    CompletableFuture<String> source = new CompletableFuture<>();
    CompletableFuture<Object> run =
        start(callback -> Wiring.linkCompletableFuture(callback, source.thenApply(text -> text)));

    source.completeExceptionally(failure);

    assertThat(failureOf(run)).isSameInstanceAs(failure);
  }

  @Test
  void theValueOfAFutureIsNoOutcome() {
    var future = CompletableFuture.completedFuture("accepted");

    assertThat(start(callback -> Wiring.linkFuture(callback, future)).isDone()).isFalse();
    assertThat(start(callback -> Wiring.linkCompletableFuture(callback, future)).isDone())
        .isFalse();
  }

  @Test
  void cancellingTheRunCancelsItsFuture() {
    CompletableFuture<String> one = new CompletableFuture<>();
    CompletableFuture<String> other = new CompletableFuture<>();

    start(callback -> Wiring.linkFuture(callback, one)).cancel(true);
    start(callback -> Wiring.linkCompletableFuture(callback, other)).cancel(true);

    assertThat(one.isCancelled()).isTrue();
    assertThat(other.isCancelled()).isTrue();
  }

  @Test
  void aCancelledFutureCountsAsFailed() {
    CompletableFuture<String> future = new CompletableFuture<>();
    future.cancel(true);

    Wiring.ifFailed(future, trail::add);

    assertThat(trail).hasSize(1);
    assertThat(trail.get(0)).isInstanceOf(CancellationException.class);
  }
}

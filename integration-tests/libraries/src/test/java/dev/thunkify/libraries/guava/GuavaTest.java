package dev.thunkify.libraries.guava;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.util.concurrent.MoreExecutors.directExecutor;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.SettableFuture;
import dev.thunkify.Thunk;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class GuavaTest {
  private final SettableFuture<String> future = SettableFuture.create();
  private final Thunk<String> owned =
      ListenableFutureThunks.wrap(future).addListener(directExecutor());

  @Test
  void givesAValueThatIsAlreadyThere() throws Exception {
    future.set("ready");

    String value = await(FuturesThunks.addCallback(future, directExecutor()));

    assertThat(value).isEqualTo("ready");
    assertThat(await(FuturesThunks.addCallback(future, directExecutor()))).isEqualTo("ready");
  }

  @Test
  void givesALaterValue() {
    Thunk<String> mine = ListenableFutureThunks.wrap(future).addListener(directExecutor());
    CompletableFuture<String> waiting = mine.start();

    future.set("later");

    assertThat(waiting.getNow(null)).isEqualTo("later");
  }

  @Test
  void throwsTheFailureItself() {
    IOException failure = new IOException();
    Thunk<Object> failed =
        FuturesThunks.addCallback(Futures.immediateFailedFuture(failure), directExecutor());

    assertThat(assertThrows(IOException.class, failed::await)).isSameInstanceAs(failure);
  }

  @Test
  void aCancelledFutureIsACancellationException() {
    future.cancel(false);

    assertThrows(
        CancellationException.class, FuturesThunks.addCallback(future, directExecutor())::await);
  }

  @Test
  void givingUpCancelsOnlyAnOwnedFuture() {
    FuturesThunks.addCallback(future, directExecutor()).start().cancel(true);
    assertThat(future.isCancelled()).isFalse();

    owned.start().cancel(true);
    assertThat(future.isCancelled()).isTrue();
  }

  @Test
  void anOwnedFuturesFailureIsThrownAsItself() {
    IOException failure = new IOException();
    future.setException(failure);

    assertThat(assertThrows(IOException.class, owned::await)).isSameInstanceAs(failure);
  }
}

package dev.thunkify.service;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Mockito sees the call that makes a thunk, and not the thunk's runs. */
class MockitoTrapsTest {
  private final Payments payments = mock(Payments.class);
  private final Thunk<Integer> failure = Thunk.error(new IOException());
  private final Thunk<Integer> success = Thunk.value(30);

  @Test
  @SuppressWarnings("unchecked") // Mockito's varargs.
  void aRetryGetsTheFirstStubbedThunkAgain() {
    when(payments.fee()).thenReturn(failure, success);

    assertThrows(IOException.class, () -> payments.fee().retry(Retry.attempts(2)).await());
  }

  @Test
  void oneDeferredThunkGivesEachRunItsOwnOutcome() throws Exception {
    Iterator<Thunk<Integer>> outcomes = List.of(failure, success).iterator();
    when(payments.fee()).thenReturn(Thunk.defer(outcomes::next));

    assertThat(payments.fee().retry(Retry.attempts(2)).await()).isEqualTo(30);
  }

  @Test
  void verifyPassesThoughTheThunkNeverRan() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    when(payments.logIn()).thenReturn(Thunk.defer(() -> Thunk.value("t" + runs.incrementAndGet())));

    new Shop(new FakeInventory(), payments);

    verify(payments).logIn(); // It passes, and yet nobody has logged in.
    assertThat(runs.get()).isEqualTo(0);

    payments.logIn().await();
    assertThat(runs.get()).isEqualTo(1);
  }
}

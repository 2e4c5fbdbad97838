package dev.thunkify.internal.iteration;

import dev.thunkify.Thunk;

/**
 * Stops a loop whose thread is interrupted or whose coroutine is cancelled, even if the loop never
 * has to wait. It awaits a known value, so it throws exactly what a real wait would throw.
 */
public final class CancellationCheck {
  private static final Thunk<Boolean> KNOWN_VALUE = Thunk.value(true);

  private CancellationCheck() {}

  /** Throws as {@link Thunk#await} does. */
  public static void check() throws Exception {
    KNOWN_VALUE.await();
  }

  /** Throws as {@link Thunk#join} does. */
  public static void checkUnchecked() {
    KNOWN_VALUE.join();
  }
}

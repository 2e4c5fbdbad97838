package dev.thunkify.libraries;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/** Gives up on real operations while they are under way. */
public final class Timeouts {
  private Timeouts() {}

  /** Gives the thunk no time. If its result comes at once all the same, it is released here. */
  public static <T> boolean timesOut(Thunk<T> thunk, ThrowingConsumer<T> release) throws Exception {
    T result;
    try {
      result = thunk.timeout(Duration.ZERO).await();
    } catch (TimeoutException expected) {
      return true;
    }
    release.accept(result);
    return false;
  }
}

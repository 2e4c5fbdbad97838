package dev.thunkify.benchmarks;

import dev.thunkify.Callback;
import org.jspecify.annotations.Nullable;

/** Takes the result of work that ends on the benchmark's own thread. */
final class Sink implements Callback<Integer> {
  private int value = -1;

  @Override
  public void done(@Nullable Throwable error, @Nullable Integer result) {
    value = result == null ? -1 : result;
  }

  /** Gives the result, or -1 if none has come since the last call. */
  int take() {
    int taken = value;
    value = -1;
    return taken;
  }
}

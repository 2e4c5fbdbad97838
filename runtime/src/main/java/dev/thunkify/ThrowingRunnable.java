package dev.thunkify;

/** Code that has no result and may throw a checked exception, such as the body of a coroutine. */
@FunctionalInterface
public interface ThrowingRunnable {
  /**
   * Runs the body.
   *
   * @throws Exception if it fails
   */
  void run() throws Exception;
}

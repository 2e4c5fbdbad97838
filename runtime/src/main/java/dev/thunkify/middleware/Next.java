package dev.thunkify.middleware;

/** The layers that come after a {@link Middleware} layer. */
@FunctionalInterface
public interface Next {
  /**
   * Runs the later layers on the calling thread, and returns when they have.
   *
   * @throws IllegalStateException on a second call, or after the layer has returned
   * @throws Exception the same exception that a later layer threw
   */
  void proceed() throws Exception;
}

package dev.thunkify;

import dev.thunkify.internal.context.CarrierRegistry;
import java.util.concurrent.Executor;

/**
 * Takes a logging or tracing context along to wherever a run goes on. Every body, operation start
 * and user's function of a run then sees the context in which the run was started, and its thread
 * gets its own context back afterwards.
 *
 * <pre>{@code
 * public final class TracingCarrier implements ContextCarrier {
 *   public Executor capture() {
 *     return Context.current().wrap((Executor) Runnable::run);
 *   }
 * }
 * }</pre>
 *
 * <p>Carriers are found with {@link java.util.ServiceLoader}, through the runtime's own class
 * loader and the context class loader of the thread that starts the run. There may be any number.
 * Each is made once and used by many threads. If one cannot be loaded, or throws before it has run
 * the task, that is the run's failure.
 */
@FunctionalInterface
public interface ContextCarrier {
  /**
   * Takes the context of the calling thread, on which a run is being started.
   *
   * @return an executor that runs each task at once, on the calling thread and inside that context;
   *     it is used any number of times, by several threads at once, and inside its own tasks
   */
  Executor capture();

  /**
   * Finds and creates the carriers now. Otherwise the first run does that, and it may be started on
   * an event loop, which should not read files. Call this method once at start-up, even if you have
   * no carrier, since the runtime must look in order to know that.
   *
   * <p>The result is kept for the context class loader of the calling thread. Further calls with
   * that loader do nothing.
   *
   * @throws java.util.ServiceConfigurationError if a carrier cannot be loaded
   */
  static void preload() {
    CarrierRegistry.preload(Thread.currentThread().getContextClassLoader());
  }
}

package dev.thunkify.wiring;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.CheckReturnValue;
import dev.thunkify.ThrowingConsumer;
import dev.thunkify.events.Emitter;
import java.lang.ref.Reference;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Connects a call of a library's method to the run or the subscription that made the call.
 *
 * <p>Call these methods after the library's method has returned. A library may return null in place
 * of a handle or a future, and the methods that take such an object then do nothing.
 *
 * <pre>{@code
 * Thunk.create("Jobs.submit", callback -> {
 *   BiConsumer<String, Throwable> done = (result, error) -> callback.done(error, result);
 *   Wiring.linkFuture(callback, jobs.submit(job, done));
 *   Wiring.keepAlive(callback, done);
 * });
 * }</pre>
 */
public final class Wiring {
  private Wiring() {}

  /** A call of a library's method, which may throw anything. */
  @FunctionalInterface
  public interface Action {
    /**
     * Makes the call.
     *
     * @throws Throwable whatever the library throws
     */
    void run() throws Throwable;
  }

  /**
   * A call of a method of a library's object, which may throw anything.
   *
   * @param <T> the type of the object
   */
  @FunctionalInterface
  public interface ActionOn<T> {
    /**
     * Makes the call.
     *
     * @param target the object
     * @throws Throwable whatever the library throws
     */
    void run(T target) throws Throwable;
  }

  /**
   * Keeps objects from being garbage collected until the run has ended. Some libraries hold their
   * callbacks only weakly, and a callback that has been collected is never called.
   *
   * @param callback the callback of the run
   * @param listeners the objects that were given to the library
   */
  @SuppressWarnings("ReachabilityFenceUsage") // The action is there only to hold the objects.
  public static void keepAlive(Callback<?> callback, Object... listeners) {
    callback.onCancel(() -> Reference.reachabilityFence(listeners));
  }

  /**
   * Keeps objects from being garbage collected until the subscription has ended. Some libraries
   * hold their listeners only weakly, and a listener that has been collected is never called.
   *
   * @param emitter the emitter of the subscription
   * @param listeners the objects that were given to the library
   */
  @SuppressWarnings("ReachabilityFenceUsage") // The action is there only to hold the objects.
  public static void keepAlive(Emitter<?> emitter, Object... listeners) {
    emitter.onClose(() -> Reference.reachabilityFence(listeners));
  }

  /**
   * Stops an operation through its handle if the run is cancelled, as {@link Callback#onCancel}
   * describes.
   *
   * @param callback the callback of the run
   * @param handle what the library gave out to stop the operation, or null
   * @param stop calls the handle; a checked exception is wrapped as by {@link #unchecked}
   * @param <H> the type of the handle
   */
  public static <H> void onCancel(Callback<?> callback, @Nullable H handle, ActionOn<H> stop) {
    if (handle != null) {
      callback.onCancel(unchecked(() -> stop.run(handle)));
    }
  }

  /**
   * Unsubscribes through a handle when the subscription ends, as {@link Emitter#onClose} describes.
   *
   * @param emitter the emitter of the subscription
   * @param handle what the library gave out to unsubscribe, or null
   * @param stop calls the handle; a checked exception is wrapped as by {@link #unchecked}
   * @param <H> the type of the handle
   */
  public static <H> void onClose(Emitter<?> emitter, @Nullable H handle, ActionOn<H> stop) {
    if (handle != null) {
      emitter.onClose(unchecked(() -> stop.run(handle)));
    }
  }

  /**
   * Lets a method with checked exceptions serve as a cancel action or a close action.
   *
   * @param action calls the method
   * @return an action that throws a checked exception as the cause of a {@link
   *     CompletionException}, and any other exception as it is
   */
  @CheckReturnValue
  public static Runnable unchecked(Action action) {
    return () -> {
      try {
        action.run();
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new CompletionException(e);
      }
    };
  }

  /**
   * Makes the action for an {@code onDiscard} that releases a result which may be null.
   *
   * @param release calls the result's method, such as {@code close}
   * @param <T> the type of the result
   * @return an action that ignores null, and throws what {@code release} throws; a throwable that
   *     is neither an exception nor an error is wrapped as by {@link #unchecked}
   */
  @CheckReturnValue
  public static <T> ThrowingConsumer<@Nullable T> unlessNull(ActionOn<T> release) {
    return result -> {
      try {
        if (result != null) {
          release.run(result);
        }
      } catch (Exception | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new CompletionException(e);
      }
    };
  }

  /**
   * Ties a run to the future that the library returned beside taking a callback. The run fails if
   * the future {@linkplain #ifFailed has failed already}, and cancelling the run calls {@code
   * cancel(true)} on the future. The future's value is not used.
   *
   * @param callback the callback of the run
   * @param future the returned future, or null
   */
  public static void linkFuture(Callback<?> callback, @Nullable Future<?> future) {
    ifFailed(future, callback::fail);
    cancelWith(callback, future);
  }

  /**
   * Ties a run to the future that the library returned beside taking a callback. The run fails
   * {@linkplain #whenFailed whenever the future does}, and cancelling the run calls {@code
   * cancel(true)} on the future. The future's value is not used.
   *
   * @param callback the callback of the run
   * @param future the returned future, or null
   */
  public static void linkCompletableFuture(
      Callback<?> callback, @Nullable CompletableFuture<?> future) {
    whenFailed(future, callback::fail);
    cancelWith(callback, future);
  }

  private static void cancelWith(Callback<?> callback, @Nullable Future<?> future) {
    if (future != null) {
      callback.onCancel(() -> future.cancel(true));
    }
  }

  /**
   * Reports the failure of a future that has failed or been cancelled already. A library that
   * refuses a call in this way may never call the callback. This method does not wait.
   *
   * @param future the future, or null; one that supports nothing but cancelling is ignored
   * @param fail is given the failure, without the {@link ExecutionException} around it
   */
  public static void ifFailed(@Nullable Future<?> future, Consumer<Throwable> fail) {
    try {
      if (future != null && future.isDone()) {
        future.get();
      }
    } catch (ExecutionException | CancellationException e) {
      Throwable cause = e.getCause();
      fail.accept(cause != null ? cause : e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (UnsupportedOperationException e) {
      // This future serves only to cancel.
    }
  }

  /**
   * Reports the failure of a stage, now or whenever it fails.
   *
   * @param stage the stage, or null
   * @param fail is given the failure, without the {@link CompletionException} around it, on the
   *     thread that completes the stage
   */
  public static void whenFailed(@Nullable CompletionStage<?> stage, Consumer<Throwable> fail) {
    requireNonNull(fail, "fail");
    if (stage != null) {
      stage.whenComplete(
          (value, error) -> {
            if (error != null) {
              Throwable cause = error instanceof CompletionException ? error.getCause() : null;
              fail.accept(cause != null ? cause : error);
            }
          });
    }
  }
}

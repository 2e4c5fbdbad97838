package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.coroutine.CoThunk;
import dev.thunkify.internal.coroutine.Coroutine;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Lets ordinary, sequential code await thunks. That code is called a <i>body</i>, and one run of it
 * is a <i>coroutine</i>. Import the methods statically.
 *
 * <pre>{@code
 * Thunk<String> both =
 *     co(() -> {
 *       String first = await(store.get("a"));
 *       return first + await(List.of(store.get("b"), store.get("c")));
 *     });
 * }</pre>
 *
 * <p>A body has a thread to itself, so it may block. It never runs on a library's thread.
 *
 * <p>When a coroutine is cancelled, its body is interrupted, and each {@code await} in it throws
 * {@link CancellationException}. The first such {@code await} also clears the interrupt, so that
 * clean-up code can block. The run ends only after the body has ended, including its {@code
 * finally} blocks. If the run is cancelled before the body begins, the body is never called.
 */
public final class Co {
  private Co() {}

  /**
   * Makes a thunk that runs the body on a new thread each time: a virtual thread where the JDK has
   * them, and a daemon platform thread otherwise.
   *
   * @param body gives the result; whatever it throws is the failure
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<T> co(Callable<? extends T> body) {
    return new CoThunk<>(null, requireNonNull(body, "body"), body);
  }

  /**
   * Does what {@link #co(Callable)} does, for a body with no result.
   *
   * <p>Kotlin picks this overload for every lambda, and drops the lambda's value. To keep the
   * value, write {@code co(Callable { ... })}.
   *
   * @param body whatever it throws is the failure
   * @return the thunk
   */
  @CheckReturnValue
  public static Thunk<@Nullable Void> co(ThrowingRunnable body) {
    return withoutResult(null, body);
  }

  /**
   * Makes a thunk that runs the body as one task of an executor. The body keeps its thread while it
   * awaits, so bodies that await each other can use up a bounded pool. If the executor rejects the
   * task, the run fails. The interrupt that cancels the body never reaches the thread's next task.
   *
   * @param executor called on the thread that starts the run; coroutines that the body starts do
   *     not inherit it
   * @param body gives the result; whatever it throws is the failure
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<T> co(
      Executor executor, Callable<? extends T> body) {
    return new CoThunk<>(requireNonNull(executor, "executor"), requireNonNull(body, "body"), body);
  }

  /**
   * Does what {@link #co(Executor, Callable)} does, for a body with no result.
   *
   * @param executor called on the thread that starts the run
   * @param body whatever it throws is the failure
   * @return the thunk
   */
  @CheckReturnValue
  public static Thunk<@Nullable Void> co(Executor executor, ThrowingRunnable body) {
    return withoutResult(requireNonNull(executor, "executor"), body);
  }

  private static Thunk<@Nullable Void> withoutResult(
      @Nullable Executor executor, ThrowingRunnable body) {
    requireNonNull(body, "body");
    Callable<@Nullable Void> callable =
        () -> {
          body.run();
          return null;
        };
    return new CoThunk<@Nullable Void>(executor, callable, body);
  }

  /**
   * Runs a thunk, and blocks until the run has ended. This also works outside a coroutine.
   *
   * @param thunk the thunk
   * @param <T> the type of the result
   * @return the result
   * @throws Exception as {@link Thunk#await} does
   */
  public static <T extends @Nullable Object> T await(Thunk<T> thunk) throws Exception {
    return requireNonNull(thunk, "thunk").await();
  }

  /**
   * Waits for a stage, as with {@link Thunk#from}. If the wait is cancelled, so is the stage.
   *
   * @param stage the stage
   * @param <T> the type of the result
   * @return the result
   * @throws Exception as {@link Thunk#await} does
   */
  public static <T extends @Nullable Object> T await(CompletionStage<T> stage) throws Exception {
    return Thunk.<T>from(stage).await();
  }

  /**
   * Runs thunks at the same time and waits for all of them, as with {@link Thunks#all(List)}.
   *
   * @param thunks the thunks to run at once
   * @param <T> the type of their results
   * @return the results, in input order
   * @throws Exception as {@link Thunk#await} does
   */
  public static <T extends @Nullable Object> List<T> await(
      List<? extends Thunk<? extends T>> thunks) throws Exception {
    return Thunks.<T>all(thunks).await();
  }

  /**
   * Runs thunks at the same time and waits for all of them, as with {@link Thunks#all(Map)}.
   *
   * @param thunks the thunks to run at once, by key
   * @param <K> the type of the keys
   * @param <T> the type of the results
   * @return the results by key, in the iteration order of {@code thunks}
   * @throws Exception as {@link Thunk#await} does
   */
  public static <K extends @Nullable Object, T extends @Nullable Object> Map<K, T> await(
      Map<? extends K, ? extends Thunk<? extends T>> thunks) throws Exception {
    return Thunks.<K, T>all(thunks).await();
  }

  /**
   * Starts a thunk now, as part of the enclosing coroutine. When the body ends, the forks that
   * still run are cancelled, and the coroutine waits for them. If a fork has failed and nobody
   * awaited it, the coroutine then fails. A value that nobody received is {@linkplain
   * Thunk#onDiscard discarded}.
   *
   * <p>A coroutine keeps 1,000 failures that nobody has awaited, and only counts further ones. You
   * can still await any of those forks.
   *
   * @param thunk the thunk to run once
   * @param <T> the type of the result
   * @return a thunk that waits for that one run. You may await it any number of times. Cancelling a
   *     wait does not cancel the fork.
   * @throws IllegalStateException if this thread is not running the body of a coroutine
   */
  public static <T extends @Nullable Object> Thunk<T> fork(Thunk<T> thunk) {
    requireNonNull(thunk, "thunk");
    Coroutine<?> owner = Coroutine.current();
    if (owner == null) {
      throw new IllegalStateException(
          "fork was called outside co, so nothing would own it. Call it directly in the body of"
              + " co(() -> ...), not in map or flatMap, or use thunk.start() or"
              + " thunk.startDetached() for a run with no owner");
    }
    return owner.fork(thunk);
  }
}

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
 * Coroutines: bodies of straight-line code that await thunks. Import the methods statically.
 *
 * <pre>{@code
 * Thunk<String> both =
 *     co(() -> {
 *       String first = await(store.get("a"));
 *       return first + await(List.of(store.get("b"), store.get("c")));
 *     });
 * }</pre>
 *
 * <p>A body has a thread to itself, so it may block. A library's thread only hands it outcomes.
 *
 * <p>When a coroutine is cancelled, its body is interrupted, and each {@code await} in it throws
 * {@link CancellationException}. The first to do so clears the interrupt, so that clean-up can
 * block. The run ends after the body has, {@code finally} blocks included. A body that is cancelled
 * before it begins is never called.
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
   * awaits, so bodies that await each other can exhaust a bounded pool. A rejection is the run's
   * failure, and a cancellation's interrupt never reaches the thread's next task.
   *
   * @param executor is given the task by the thread that starts the run; nested coroutines do not
   *     inherit it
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
   * @param executor is given the task by the thread that starts the run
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
   * Runs a thunk and blocks until the run has ended, inside a coroutine or not.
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
   * Awaits {@link Thunk#from}, so a cancelled wait cancels the stage.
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
   * Awaits {@link Thunks#all(List)}.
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
   * Awaits {@link Thunks#all(Map)}.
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
   * Starts a thunk now, on behalf of the enclosing coroutine. When the body ends, forks that still
   * run are cancelled and waited for. Then a failure that nobody awaited fails the coroutine, and a
   * value that nobody received is {@linkplain Thunk#onDiscard discarded}.
   *
   * @param thunk the thunk to run once
   * @param <T> the type of the result
   * @return a thunk that waits for that one run, any number of times; cancelling a wait leaves the
   *     fork running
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

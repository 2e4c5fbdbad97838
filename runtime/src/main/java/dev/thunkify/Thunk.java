package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.coroutine.Awaiter;
import dev.thunkify.internal.limit.Limit;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.FromStage;
import dev.thunkify.internal.run.Launcher;
import dev.thunkify.internal.run.OperationThunk;
import dev.thunkify.internal.share.Memoize;
import dev.thunkify.internal.step.DeferStep;
import dev.thunkify.internal.step.FlatMapStep;
import dev.thunkify.internal.step.MapStep;
import dev.thunkify.internal.step.OnDiscardStep;
import dev.thunkify.internal.step.RecoverStep;
import dev.thunkify.internal.step.RecoverWithStep;
import dev.thunkify.internal.step.Uncancellable;
import dev.thunkify.internal.time.RetryThunk;
import dev.thunkify.internal.time.Timeout;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An operation that has its arguments and only lacks its callback.
 *
 * <ul>
 *   <li><b>Repeats.</b> Making a thunk starts nothing. Each {@link #run}, {@link #await} or {@link
 *       #start} performs the operation anew, and any threads may do so at once.
 *   <li><b>Outcome.</b> A run has one outcome: a value, which may be null, or a failure, which is
 *       never wrapped. The operation's first completion wins.
 *   <li><b>Threads.</b> The operation starts on the thread that runs the thunk. What follows it
 *       runs on the thread that completes it, which is often a library's and must not be blocked.
 *       All of it has the starting thread's class loader, and its {@linkplain ContextCarrier
 *       context}.
 *   <li><b>Cancellation.</b> A cancelled run performs the operation's {@linkplain Callback#onCancel
 *       cancel actions} and ends without waiting for the library. It does wait for the coroutines
 *       and the {@link #uncancellable} parts in it.
 * </ul>
 *
 * <p>A lambda is a thunk too. Every method here but its own {@code run} keeps these promises around
 * it. A null argument is a {@link NullPointerException} at the call, unless it is a result.
 *
 * @param <T> the type of the result
 */
@FunctionalInterface
public interface Thunk<T extends @Nullable Object> {
  /**
   * Performs the operation, and calls back once: before this method returns, or later on any
   * thread. What the callback throws goes to that thread's uncaught-exception handler.
   *
   * <p>A callback that overrides {@link Callback#onCancel} is given an action that cancels the run,
   * after which it hears a {@link CancellationException}.
   *
   * @param callback takes the outcome
   */
  void run(Callback<T> callback);

  /**
   * Makes a thunk of a call to a callback API.
   *
   * <pre>{@code
   * Thunk<String> value = Thunk.create(callback -> store.get("a", callback));
   * }</pre>
   *
   * @param operation called once per run
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> create(Operation<T> operation) {
    return new OperationThunk<>(null, requireNonNull(operation, "operation"));
  }

  /**
   * Does what {@link #create(Operation)} does, for an operation with a name. The thunk prints as
   * that name, and a timeout lists it if the operation is still pending.
   *
   * @param name such as {@code "Store.get"}; it goes into logs, so keep arguments out of it
   * @param operation called once per run
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> create(String name, Operation<T> operation) {
    return new OperationThunk<>(
        requireNonNull(name, "name"), requireNonNull(operation, "operation"));
  }

  /**
   * Makes a thunk that succeeds at once.
   *
   * @param value the result of every run, which may be null
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> value(T value) {
    return Ending.success(value, null);
  }

  /**
   * Makes a thunk that fails at once.
   *
   * @param error the failure of every run
   * @param <T> the type that the result would have had
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> error(Throwable error) {
    return Ending.failure(requireNonNull(error, "error"));
  }

  /**
   * Makes a new thunk for each run, as a request object that can be sent only once needs.
   *
   * @param factory called on the thread that starts the run; what it throws is the outcome
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> defer(
      Callable<? extends Thunk<? extends T>> factory) {
    return new DeferStep<>(requireNonNull(factory, "factory"));
  }

  /**
   * Waits for a stage. The stage is under way already, so every run has its one outcome; put the
   * call that makes it inside {@link #defer} to repeat it. A {@link CompletionException} is
   * replaced by its cause.
   *
   * <p>Cancelling a run cancels the stage. For a stage that others use too, or whose value must be
   * released, use {@link #observe}.
   *
   * @param stage the stage
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> from(CompletionStage<? extends T> stage) {
    return new FromStage<>(requireNonNull(stage, "stage"), true);
  }

  /**
   * Does what {@link #from} does, but never cancels the stage. A cancelled run ends at once. Its
   * listener stays on the stage until that completes, and then gives the value to {@link
   * #onDiscard}.
   *
   * <p>So {@code onDiscard} suits only a stage that is awaited once. Under a retry, make the stage
   * inside {@link #defer}, or one attempt discards the value that the next receives.
   *
   * @param stage the stage
   * @param <T> the type of the result
   * @return the thunk
   */
  @CheckReturnValue
  static <T extends @Nullable Object> Thunk<T> observe(CompletionStage<? extends T> stage) {
    return new FromStage<>(requireNonNull(stage, "stage"), false);
  }

  /**
   * Runs this thunk and blocks until the run has ended. Any thread that may block can do so, which
   * rules out an event loop's, and any other that the operation needs in order to complete.
   *
   * @return the result
   * @throws CancellationException if the enclosing coroutine is cancelled; so is the run
   * @throws InterruptedException if the thread is interrupted otherwise, which cancels the run
   * @throws Exception the very object that the run failed with; a suppressed marker adds the
   *     awaiting line to its printed trace
   */
  default T await() throws Exception {
    return Awaiter.await(this, false);
  }

  /**
   * Does what {@link #await} does, where checked exceptions cannot be thrown.
   *
   * @return the result
   * @throws CompletionException around a checked failure, or around an {@link
   *     InterruptedException}, in which case the thread stays interrupted; unchecked failures are
   *     thrown as themselves
   */
  default T join() {
    return Awaiter.join(this);
  }

  /**
   * Runs this thunk now. Cancelling the future, or completing it in any other way, cancels the run.
   * The future is then done at once, while a coroutine in the run may still be cleaning up; if that
   * fails, the failure goes to the uncaught-exception handler.
   *
   * <p>The run's own failure goes to the future and nowhere else. If nobody will read the future,
   * call {@link #startDetached} instead.
   *
   * @return a future that is completed on the thread that ends the run
   */
  default CompletableFuture<T> start() {
    return Launcher.toFuture(this);
  }

  /**
   * Runs this thunk now, for a caller that will not wait for the outcome, such as a handler on an
   * event loop. If the run fails, the failure goes to the uncaught-exception handler of the thread
   * that ends the run. A result is {@linkplain #onDiscard discarded}.
   *
   * <pre>{@code
   * co(() -> await(store.put("seen", await(store.get("a"))))).startDetached();
   * }</pre>
   *
   * <p>Nothing can cancel the run from outside, not even a coroutine that started it, so give the
   * thunk a {@link #timeout} if it may hang. To handle the failure yourself, call {@link #run}.
   */
  default void startDetached() {
    Launcher.detach(this);
  }

  /**
   * Transforms the result.
   *
   * @param function called once per successful run, on the thread that completes it; what it throws
   *     is the outcome
   * @param <U> the type of the new result
   * @return the thunk
   */
  @CheckReturnValue
  default <U extends @Nullable Object> Thunk<U> map(
      ThrowingFunction<? super T, ? extends U> function) {
    return new MapStep<>(this, requireNonNull(function, "function"));
  }

  /**
   * Goes on with another thunk. Recursion through this method takes no stack and no heap.
   *
   * @param function called once per successful run, on the thread that completes it; what it throws
   *     is the outcome
   * @param <U> the type of the new result
   * @return the thunk
   */
  @CheckReturnValue
  default <U extends @Nullable Object> Thunk<U> flatMap(
      ThrowingFunction<? super T, ? extends Thunk<? extends U>> function) {
    return new FlatMapStep<>(this, requireNonNull(function, "function"));
  }

  /**
   * Turns a failure into a result. The function is given every failure, an {@link Error} too, and
   * rethrows those that it cannot handle. A run that was cancelled is not recovered.
   *
   * @param function called once per failed run, on the thread that completes it; what it throws is
   *     the outcome
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> recover(ThrowingFunction<? super Throwable, ? extends T> function) {
    return new RecoverStep<>(this, requireNonNull(function, "function"));
  }

  /**
   * Goes on with another thunk after a failure. As with {@link #recover}, the function is given
   * every failure and rethrows those that it cannot handle, and a cancelled run is not recovered.
   *
   * @param fallback called once per failed run, on the thread that completes it; what it throws is
   *     the outcome
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> recoverWith(
      ThrowingFunction<? super Throwable, ? extends Thunk<? extends T>> fallback) {
    return new RecoverWithStep<>(this, requireNonNull(fallback, "fallback"));
  }

  /**
   * Limits the time of each run. When it is up, this thunk's run is cancelled, and once that has
   * ended the outcome is a {@link TimeoutException}: an ordinary failure, which cancels nothing
   * around it. Its message names the operations that were pending.
   *
   * <p>It cannot take the caller's thread, or a library's, out of a start or a function that
   * blocks. Put such code in {@link Co#co(Callable) co}, whose thread is interrupted.
   *
   * @param limit counted from the start of the run; if it is zero or negative, only an outcome that
   *     comes at once is in time
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> timeout(Duration limit) {
    return new Timeout<>(this, requireNonNull(limit, "limit"));
  }

  /**
   * Runs this thunk again after a failure. Cancellation stops it, during a pause too. The last
   * failure is the outcome, with up to eight earlier ones suppressed on it. A further attempt
   * starts in place only on the thread that began the run, and otherwise on one that may block.
   *
   * @param policy says how often, when and after which failures
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> retry(Retry policy) {
    return new RetryThunk<>(this, requireNonNull(policy, "policy").rules());
  }

  /**
   * Makes each run wait for a permit, and hold it until the run has ended, clean-up included. A run
   * that had to wait starts in place only on the thread that began it, and otherwise on one that
   * may block. A run that is cancelled while it waits takes no permit and never starts.
   *
   * <p>A cancelled call frees its permit at once. To count a call that the library cannot stop,
   * write {@code call.uncancellable().limit(limiter)}. A limiter is not reentrant: a run that holds
   * a permit and asks for another may wait for ever.
   *
   * @param limiter has the permits
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> limit(Limiter limiter) {
    return new Limit<>(this, requireNonNull(limiter, "limiter").permits);
  }

  /**
   * Shares one run, which the first waiter starts. Its outcome is remembered, a failure too.
   *
   * <p>A waiter that is cancelled only stops waiting. When the last one is, the run is cancelled
   * and forgotten, and the next waiter starts another. With {@code uncancellable().memoize()} the
   * run goes on without waiters instead. A run that fails because its start was interrupted is
   * forgotten too: that failure goes to the waiter that started it, and the others share a new run.
   *
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> memoize() {
    return new Memoize<>(this, !AbstractThunk.isUncancellable(this), null);
  }

  /**
   * Does what {@link #memoize} does, but keeps a value only for some time, and never keeps a
   * failure. Callers that come while the run is under way share its outcome, and the first caller
   * after the expiry starts another run. Expiry sets no timer and discards nothing.
   *
   * @param keep counted from the arrival of the value; zero only shares a run that is under way
   * @return the thunk
   * @throws IllegalArgumentException if {@code keep} is negative
   */
  @CheckReturnValue
  default Thunk<T> memoizeFor(Duration keep) {
    if (requireNonNull(keep, "keep").isNegative()) {
      throw new IllegalArgumentException("keep must be zero or more, not " + keep);
    }
    return new Memoize<>(this, !AbstractThunk.isUncancellable(this), keep);
  }

  /**
   * Keeps cancellation away from this thunk: it is run and waited for, even in a coroutine that is
   * cancelled or on a thread that is interrupted. This is for clean-up in a {@code finally} block.
   * Call it last, as in {@code close().timeout(limit).uncancellable()}, since a timeout outside
   * would have to wait as well.
   *
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> uncancellable() {
    return new Uncancellable<>(this);
  }

  /**
   * Says what to do with a value that nobody will receive, because it came after a cancellation or
   * another outcome, lost a race, belongs to a failed {@code all}, or to a fork that was never
   * awaited.
   *
   * <p>Call it on the thunk that makes the resource. It sees through {@code timeout}, {@code
   * retry}, {@code limit}, {@code recover}, {@code recoverWith}, {@code race} and {@code any}, but
   * a function given to {@code map} or {@code flatMap} owns the value that it is called with,
   * unless {@code map}'s returns that very object.
   *
   * @param action called once per such value, on any thread; what it throws goes to that thread's
   *     uncaught-exception handler
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> onDiscard(ThrowingConsumer<? super T> action) {
    return new OnDiscardStep<>(this, requireNonNull(action, "action"));
  }
}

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
 * An operation that has its arguments, but not yet its callback. Run it with {@link #await}, {@link
 * #start} or {@link #run}.
 *
 * <ul>
 *   <li><b>Repeats.</b> Making a thunk starts nothing. Each run performs the operation again.
 *       Several threads may run one thunk at the same time.
 *   <li><b>Outcome.</b> A run has one outcome: a value, which may be null, or a failure, which is
 *       never wrapped. If the operation completes more than once, the first completion counts.
 *   <li><b>Threads.</b> The operation starts on the thread that runs the thunk. The next step runs
 *       on the thread that completes the operation. That is often a library's thread, which must
 *       not be blocked. Every step sees the context class loader and the {@linkplain ContextCarrier
 *       context} of the thread that started the run.
 *   <li><b>Cancellation.</b> A cancelled run calls the operation's {@linkplain Callback#onCancel
 *       cancel actions}, and does not wait for the library. It does wait for the coroutines and the
 *       {@link #uncancellable} parts that it contains.
 * </ul>
 *
 * <p>You can also write a thunk as a lambda. These rules then hold for every method except the
 * lambda's own {@code run}. All methods throw {@link NullPointerException} for a null argument, but
 * a result may be null.
 *
 * @param <T> the type of the result
 */
@FunctionalInterface
public interface Thunk<T extends @Nullable Object> {
  /**
   * Performs the operation, and calls the callback once. That may happen before this method
   * returns, or later on any thread. If the callback throws, the exception goes to that thread's
   * uncaught-exception handler.
   *
   * <p>To cancel the run, override {@link Callback#onCancel} and call the action that it is given.
   * The callback then gets a {@link CancellationException}.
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
   * Does what {@link #create(Operation)} does, and gives the operation a name. The name is the
   * thunk's {@code toString}, and a timeout's message lists it if the operation is still pending.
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
   * Calls a factory for each run, and runs the thunk that the factory returns. Use this if a
   * request object can be sent only once.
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
   * Makes a thunk that waits for a stage. The stage is already running, so every run of the thunk
   * has the same outcome. To repeat the work, make the stage inside {@link #defer}. If the stage
   * fails with a {@link CompletionException}, the thunk fails with its cause.
   *
   * <p>Cancelling a run cancels the stage. If other code uses the stage too, or if its value must
   * be released, use {@link #observe}.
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
   * Runs this thunk, and blocks until the run has ended. You can call this method inside a
   * coroutine or outside. Do not call it on an event loop, or on any other thread that the
   * operation needs in order to complete.
   *
   * @return the result
   * @throws CancellationException if the enclosing coroutine is cancelled, which also cancels the
   *     run
   * @throws InterruptedException if the thread is interrupted for any other reason, which also
   *     cancels the run
   * @throws Exception the very object that the run failed with. Its printed trace also shows the
   *     line that awaited it.
   */
  default T await() throws Exception {
    return Awaiter.await(this, false);
  }

  /**
   * Does what {@link #await} does, for code that cannot throw checked exceptions.
   *
   * @return the result
   * @throws CompletionException with the failure as its cause, if that is checked. Unchecked
   *     failures are thrown unchanged. After an interrupt, the cause is an {@link
   *     InterruptedException} and the thread stays interrupted.
   */
  default T join() {
    return Awaiter.join(this);
  }

  /**
   * Runs this thunk now, and returns a future of its outcome.
   *
   * <p>If you cancel the future, or complete it in any other way, the run is cancelled. The future
   * is then done at once, although a coroutine in the run may still be cleaning up. Any failures of
   * that cancelled run go to the uncaught-exception handler.
   *
   * <p>Otherwise, the run's failure goes to the future and nowhere else. If nobody will read the
   * future, call {@link #startDetached} instead.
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
   * Goes on with another thunk after a success. A recursion through this method may be of any
   * depth, since it uses neither more stack nor more heap.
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
   * Turns a failure into a result. The function is given every failure, even an {@link Error}, so
   * it should rethrow those that it cannot handle. It is not called if the run has been cancelled.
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
   * Limits the time of each run. When the time is up, the run of this thunk is cancelled. Once that
   * run has ended, the outcome is a {@link TimeoutException}. That is an ordinary failure, and it
   * cancels nothing outside the timeout. Its message names the operations that were pending.
   * Failures from before the timeout, such as the attempts of a {@link #retry}, are suppressed on
   * it.
   *
   * <p>If a start or a function blocks the caller's thread or a library's, the timeout has to wait
   * for it. Put such code in {@link Co#co(Callable) co}, whose thread the timeout can interrupt.
   *
   * @param limit counted from the start of the run; if it is zero or negative, only an immediate
   *     outcome is accepted
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> timeout(Duration limit) {
    return new Timeout<>(this, requireNonNull(limit, "limit"));
  }

  /**
   * Runs this thunk again after a failure. If no attempt succeeds, the last failure is the outcome,
   * and up to eight earlier failures are suppressed on it. Cancellation stops the retries, also
   * during a pause, and the earlier failures are then suppressed on the exception that reports the
   * cancellation.
   *
   * <p>A further attempt never starts on a library's thread, unless that thread began the run. It
   * moves to a thread that may block.
   *
   * @param policy says how many attempts to make, how long to pause, and which failures to retry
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
   * <p>The permit goes to the next waiting run before anything hears this run's outcome. So {@code
   * all} over limited thunks may start more of them after one has failed. {@code Thunks.all(thunks,
   * limit)} starts no member after a failure.
   *
   * @param limiter has the permits
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> limit(Limiter limiter) {
    return new Limit<>(this, requireNonNull(limiter, "limiter").permits);
  }

  /**
   * Makes all callers share one run, which the first caller starts. The outcome is remembered,
   * whether it is a value or a failure. A caller's own failures are never suppressed on a
   * remembered failure. They go to the uncaught-exception handler instead.
   *
   * <p>A caller that is cancelled only stops waiting. When the last caller is cancelled, the run is
   * cancelled and forgotten, and the next caller starts a new run. To let the run go on without
   * callers, write {@code uncancellable().memoize()}. You may put {@code map}, {@code recover},
   * {@code onDiscard} and {@code timeout} between the two.
   *
   * <p>The last caller waits for the coroutines in the cancelled run to clean up. If the run has no
   * coroutine, that caller does not wait for an uncancellable part of the run.
   *
   * <p>The run starts on the first caller's thread. If that thread is interrupted and the start
   * fails because of it, only that caller gets the failure. The other callers share a new run.
   * While others wait, the first caller's timeout does not interrupt a start that blocks.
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
   * <p>If an {@link #uncancellable} run fails after all its callers have left, the failure goes to
   * the uncaught-exception handler.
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
   * Protects this thunk from cancellation. It is run and waited for, even in a cancelled coroutine
   * or on an interrupted thread. Use this for clean-up in a {@code finally} block.
   *
   * <p>Call this method last, as in {@code close().timeout(limit).uncancellable()}. A timeout that
   * is placed after it cannot stop the thunk either.
   *
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> uncancellable() {
    return new Uncancellable<>(this);
  }

  /**
   * Says what to do with a value that nobody will receive. That is a value which arrives after a
   * cancellation or after another outcome, loses a race, belongs to a failed {@code all}, or comes
   * from a fork that was never awaited.
   *
   * <p>It is best to call this method on the thunk that makes the resource. It also works after
   * {@code timeout}, {@code retry}, {@code limit}, {@code recover}, {@code recoverWith}, {@code
   * race} and {@code any}.
   *
   * <p>A value counts as received once it is passed to a function of {@code map} or {@code
   * flatMap}, or returned by {@code await}. There are two exceptions: a {@code map} function that
   * returns the same object, and a body that returns the last non-null value with a discard action
   * that it awaited. In those cases the action still applies.
   *
   * @param action called once per such value, on any thread; what it throws goes to that thread's
   *     uncaught-exception handler. If it throws an {@link InterruptedException}, the thread stays
   *     interrupted, even if it is a library's thread.
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<T> onDiscard(ThrowingConsumer<? super T> action) {
    return new OnDiscardStep<>(this, requireNonNull(action, "action"));
  }
}

package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.group.All;
import dev.thunkify.internal.group.Group;
import dev.thunkify.internal.group.Race;
import dev.thunkify.internal.group.Settle;
import dev.thunkify.internal.run.OperationThunk;
import dev.thunkify.internal.step.Using;
import dev.thunkify.internal.step.ZipStep;
import dev.thunkify.internal.time.Sleep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Combines several thunks into one. The thunks that are combined are called its <i>members</i>.
 *
 * <ul>
 *   <li>The list or map of members is copied. A null member causes a {@link NullPointerException}.
 *   <li>Each run starts the members again, in order. Waiting for them takes no thread.
 *   <li>Without a limit, every member is started, even if an earlier member has already decided the
 *       outcome.
 *   <li>Members that are no longer needed are cancelled, and their values go to {@link
 *       Thunk#onDiscard}. The run ends only after all members have ended.
 *   <li>Lists and maps in the results are unmodifiable, and may contain nulls.
 * </ul>
 */
public final class Thunks {
  private Thunks() {}

  /**
   * Combines the results of two thunks, for {@code zip}.
   *
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <R> the type of the combined result
   */
  @FunctionalInterface
  public interface Combine2<
      A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
    /**
     * Combines the results.
     *
     * @param a the first result
     * @param b the second result
     * @return the combined result
     * @throws Throwable if there is no result
     */
    R apply(A a, B b) throws Throwable;
  }

  /**
   * Combines the results of three thunks, for {@code zip}.
   *
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <C> the type of the third result
   * @param <R> the type of the combined result
   */
  @FunctionalInterface
  public interface Combine3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    /**
     * Combines the results.
     *
     * @param a the first result
     * @param b the second result
     * @param c the third result
     * @return the combined result
     * @throws Throwable if there is no result
     */
    R apply(A a, B b, C c) throws Throwable;
  }

  /**
   * Combines the results of four thunks, for {@code zip}.
   *
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <C> the type of the third result
   * @param <D> the type of the fourth result
   * @param <R> the type of the combined result
   */
  @FunctionalInterface
  public interface Combine4<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      D extends @Nullable Object,
      R extends @Nullable Object> {
    /**
     * Combines the results.
     *
     * @param a the first result
     * @param b the second result
     * @param c the third result
     * @param d the fourth result
     * @return the combined result
     * @throws Throwable if there is no result
     */
    R apply(A a, B b, C c, D d) throws Throwable;
  }

  /**
   * Runs all members at the same time, and collects their results. The first failure cancels the
   * other members and becomes the outcome. Further failures are suppressed on it, except those that
   * the cancellation caused.
   *
   * @param thunks the members
   * @param <T> the type of their results
   * @return a thunk of the results, in input order
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<List<T>> all(
      List<? extends Thunk<? extends T>> thunks) {
    return new All<T, List<T>>(members(thunks), Group.NO_LIMIT, values -> values);
  }

  /**
   * Does what {@link #all(List)} does, but limits how many members run at the same time. Members
   * start one after another, and no member starts after a failure or a cancellation.
   *
   * <p>A member that had to wait never starts on a library's thread, unless that thread began the
   * run. It moves to a thread that may block.
   *
   * @param thunks the members
   * @param limit the most members that may run at the same time
   * @param <T> the type of their results
   * @return a thunk of the results, in input order
   * @throws IllegalArgumentException if {@code limit} is less than 1
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<List<T>> all(
      List<? extends Thunk<? extends T>> thunks, int limit) {
    return new All<T, List<T>>(members(thunks), checked(limit), values -> values);
  }

  /**
   * Does what {@link #all(List)} does, for the values of a map.
   *
   * @param thunks the members, by key
   * @param <K> the type of the keys
   * @param <T> the type of the results
   * @return a thunk of the results by key, in the iteration order of {@code thunks}
   */
  @CheckReturnValue
  public static <K extends @Nullable Object, T extends @Nullable Object> Thunk<Map<K, T>> all(
      Map<? extends K, ? extends Thunk<? extends T>> thunks) {
    requireNonNull(thunks, "thunks");
    List<K> keys = new ArrayList<>();
    List<Thunk<? extends T>> members = new ArrayList<>();
    thunks.forEach(
        (key, thunk) -> {
          keys.add(key);
          members.add(requireNonNull(thunk, () -> "thunks[" + members.size() + "]"));
        });
    return new All<T, Map<K, T>>(members, Group.NO_LIMIT, values -> byKey(keys, values));
  }

  /**
   * Runs all members at the same time, and collects every outcome. A member that fails does not
   * cancel the others. If the run is cancelled, the failures so far are suppressed on the exception
   * that reports the cancellation.
   *
   * @param thunks the members
   * @param <T> the type of their results
   * @return a thunk of the outcomes, in input order
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<List<Outcome<T>>> settle(
      List<? extends Thunk<? extends T>> thunks) {
    return new Settle<T>(members(thunks), Group.NO_LIMIT);
  }

  /**
   * Does what {@link #settle(List)} does, but limits how many members run at the same time.
   *
   * @param thunks the members
   * @param limit the most members that may run at the same time
   * @param <T> the type of their results
   * @return a thunk of the outcomes, in input order
   * @throws IllegalArgumentException if {@code limit} is less than 1
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<List<Outcome<T>>> settle(
      List<? extends Thunk<? extends T>> thunks, int limit) {
    return new Settle<T>(members(thunks), checked(limit));
  }

  /**
   * Takes the first outcome, whether it is a success or a failure, and cancels the other members.
   * Those may have failures too, for example in their clean-up. If the winner failed, their
   * failures are suppressed on the winner's. If it succeeded, they go to the uncaught-exception
   * handler.
   *
   * @param thunks the members; if the list is empty, each run fails with {@link
   *     NoSuchElementException}
   * @param <T> the type of their results
   * @return the thunk
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<T> race(
      List<? extends Thunk<? extends T>> thunks) {
    return contest("race", members(thunks), true);
  }

  /**
   * Takes the first success, cancels the other members, and ignores all their failures. If every
   * member fails, the first failure is the outcome, and the others are suppressed on it. If the run
   * is cancelled, the failures so far are suppressed on the exception that reports the
   * cancellation.
   *
   * @param thunks the members; if the list is empty, each run fails with {@link
   *     NoSuchElementException}
   * @param <T> the type of their results
   * @return the thunk
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Thunk<T> any(
      List<? extends Thunk<? extends T>> thunks) {
    return contest("any", members(thunks), false);
  }

  /**
   * Runs two thunks of different types at once, and combines their results. It fails as {@link
   * #all(List)} does: the first failure cancels the other thunk.
   *
   * <p>As with {@link Thunk#map}, the function owns the values that it is called with, except one
   * that it returns.
   *
   * @param a the first thunk
   * @param b the second thunk
   * @param function called once per successful run, on the thread that completes the last thunk;
   *     what it throws is the outcome
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <R> the type of the combined result
   * @return the thunk
   */
  @CheckReturnValue
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value comes from the thunk of its type.
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Thunk<R> zip(Thunk<A> a, Thunk<B> b, Combine2<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function");
    return new ZipStep<R>(
        List.of(requireNonNull(a, "a"), requireNonNull(b, "b")),
        values -> function.apply((A) values.get(0), (B) values.get(1)));
  }

  /**
   * Does what {@link #zip(Thunk, Thunk, Combine2)} does, for three thunks.
   *
   * @param a the first thunk
   * @param b the second thunk
   * @param c the third thunk
   * @param function called once per successful run, on the thread that completes the last thunk;
   *     what it throws is the outcome
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <C> the type of the third result
   * @param <R> the type of the combined result
   * @return the thunk
   */
  @CheckReturnValue
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value comes from the thunk of its type.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Thunk<R> zip(
          Thunk<A> a,
          Thunk<B> b,
          Thunk<C> c,
          Combine3<? super A, ? super B, ? super C, ? extends R> function) {
    requireNonNull(function, "function");
    return new ZipStep<R>(
        List.of(requireNonNull(a, "a"), requireNonNull(b, "b"), requireNonNull(c, "c")),
        values -> function.apply((A) values.get(0), (B) values.get(1), (C) values.get(2)));
  }

  /**
   * Does what {@link #zip(Thunk, Thunk, Combine2)} does, for four thunks.
   *
   * @param a the first thunk
   * @param b the second thunk
   * @param c the third thunk
   * @param d the fourth thunk
   * @param function called once per successful run, on the thread that completes the last thunk;
   *     what it throws is the outcome
   * @param <A> the type of the first result
   * @param <B> the type of the second result
   * @param <C> the type of the third result
   * @param <D> the type of the fourth result
   * @param <R> the type of the combined result
   * @return the thunk
   */
  @CheckReturnValue
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value comes from the thunk of its type.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Thunk<R> zip(
          Thunk<A> a,
          Thunk<B> b,
          Thunk<C> c,
          Thunk<D> d,
          Combine4<? super A, ? super B, ? super C, ? super D, ? extends R> function) {
    requireNonNull(function, "function");
    return new ZipStep<R>(
        List.of(
            requireNonNull(a, "a"),
            requireNonNull(b, "b"),
            requireNonNull(c, "c"),
            requireNonNull(d, "d")),
        values ->
            function.apply(
                (A) values.get(0), (B) values.get(1), (C) values.get(2), (D) values.get(3)));
  }

  /**
   * Acquires a resource, uses it, and releases it, however the use ends. Each run acquires anew.
   *
   * <pre>{@code
   * Thunk<Row> row = Thunks.using(pool.lease(), connection -> connection.get("a"), pool::giveBack);
   * }</pre>
   *
   * <p>Only the use can be cancelled. A cancellation waits for {@code acquire}, skips the use, and
   * waits for the release. So a timeout for acquiring or releasing goes inside that thunk. A
   * resource that arrives after such a timeout is released in the background, unless a {@code map},
   * a {@code flatMap} or a {@code co} body lies in between. The release then takes the place of any
   * {@link Thunk#onDiscard} on {@code acquire}, so the resource is not released twice.
   *
   * <p>If the release fails after the use has failed or was cancelled, its failure is suppressed on
   * that one. Otherwise it is the outcome, and the use's value is discarded.
   *
   * @param acquire gives the resource
   * @param use called with the resource, on the thread that completes {@code acquire}
   * @param release called once for each resource, on the thread that ends the use
   * @param <R> the type of the resource
   * @param <T> the type of the result
   * @return a thunk of the use's outcome, which ends after the release
   */
  @CheckReturnValue
  public static <R extends @Nullable Object, T extends @Nullable Object> Thunk<T> using(
      Thunk<R> acquire,
      ThrowingFunction<? super R, ? extends Thunk<? extends T>> use,
      ThrowingFunction<? super R, ? extends Thunk<?>> release) {
    return new Using<R, T>(
        requireNonNull(acquire, "acquire"),
        requireNonNull(use, "use"),
        requireNonNull(release, "release"));
  }

  /**
   * Waits for some time without holding a thread. The next step runs on one of the runtime's
   * threads. If that step blocks, other threads take over the remaining sleeps. Cancelling the run
   * removes its timer.
   *
   * @param time counted from the start of each run; if it is zero or negative, the run ends at once
   * @return the thunk
   */
  @CheckReturnValue
  public static Thunk<@Nullable Void> sleep(Duration time) {
    return new Sleep<@Nullable Void>(requireNonNull(time, "time"));
  }

  private static <T extends @Nullable Object> Thunk<T> contest(
      String name, List<Thunk<? extends T>> members, boolean failureWins) {
    if (members.isEmpty()) {
      return new OperationThunk<T>(
          name + "()",
          callback ->
              callback.fail(new NoSuchElementException(name + " needs at least one thunk")));
    }
    return new Race<>(members, failureWins);
  }

  @SuppressWarnings("unchecked") // The array is a private copy of the list's elements.
  private static <T extends @Nullable Object> List<Thunk<? extends T>> members(
      List<? extends Thunk<? extends T>> thunks) {
    Object[] copy = requireNonNull(thunks, "thunks").toArray();
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] == null) {
        throw new NullPointerException("thunks[" + i + "]");
      }
    }
    return (List<Thunk<? extends T>>) (List<?>) Arrays.asList(copy);
  }

  private static int checked(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("limit must be at least 1, not " + limit);
    }
    return limit;
  }

  private static <K extends @Nullable Object, T extends @Nullable Object> Map<K, T> byKey(
      List<K> keys, List<T> values) {
    Map<K, T> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return Collections.unmodifiableMap(map);
  }
}

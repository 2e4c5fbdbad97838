package dev.thunkify.generator;

import org.jspecify.annotations.Nullable;

/**
 * Lets a {@link Generator}'s body yield values. Only that body may use it, on its own thread; any
 * other use is an {@link IllegalStateException}.
 *
 * @param <Y> the type of the yielded values
 * @param <S> the type of the values sent back
 */
public interface Yielder<Y extends @Nullable Object, S extends @Nullable Object> {
  /**
   * Gives the caller a value, and pauses until the next call. If the generator is closed instead,
   * this throws an {@link Error} that the body must let pass.
   *
   * @param value the value
   * @return what the next call sends, or null if it sends nothing
   * @throws Exception what the caller passes to {@link Generator#raise}
   */
  @SuppressWarnings("NamedLikeContextualKeyword") // It is always called on a Yielder.
  @Nullable S yield(Y value) throws Exception;

  /**
   * Yields all that another generator yields. Sent values, raised errors and {@code close} go to
   * that generator. If it has not started, it runs on this thread and needs none of its own.
   *
   * @param inner the generator to delegate to
   * @param <R> the type of its result
   * @return its result, or null if it had finished already
   * @throws Exception what the other generator throws
   */
  <R extends @Nullable Object> @Nullable R yieldAll(Generator<? extends Y, ? super S, R> inner)
      throws Exception;

  /**
   * Yields each element, and ignores what is sent. An iterable from {@link Generator#iterable} is
   * delegated to like a generator.
   *
   * @param values the elements
   * @throws Exception what a call raises, or what the iteration throws
   */
  void yieldAll(Iterable<? extends Y> values) throws Exception;
}

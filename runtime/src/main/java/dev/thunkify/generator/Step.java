package dev.thunkify.generator;

import org.jspecify.annotations.Nullable;

/**
 * The result of one call on a {@link Generator}: a yielded value, or the end.
 *
 * @param <Y> the type of the yielded values
 * @param <R> the type of the generator's result
 */
public sealed interface Step<Y extends @Nullable Object, R extends @Nullable Object> {
  /**
   * Says whether the generator has finished.
   *
   * @return true for {@link Returned}
   */
  default boolean done() {
    return this instanceof Returned;
  }

  /**
   * The generator is paused at a yield.
   *
   * @param value what it yielded
   * @param <Y> the type of the yielded values
   * @param <R> the type of the generator's result
   */
  record Yielded<Y extends @Nullable Object, R extends @Nullable Object>(Y value)
      implements Step<Y, R> {}

  /**
   * The generator is finished.
   *
   * @param value what the body returned, or null if it had finished before this call
   * @param <Y> the type of the yielded values
   * @param <R> the type of the generator's result
   */
  record Returned<Y extends @Nullable Object, R extends @Nullable Object>(@Nullable R value)
      implements Step<Y, R> {}
}

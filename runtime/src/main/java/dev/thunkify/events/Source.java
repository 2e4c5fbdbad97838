package dev.thunkify.events;

import org.jspecify.annotations.Nullable;

/**
 * A call that gives a listener to a library, as given to {@link Events#create(Source)}.
 *
 * @param <T> the type of the items
 */
@FunctionalInterface
public interface Source<T extends @Nullable Object> {
  /**
   * Subscribes and returns. It may emit before it returns, but nothing is taken until then.
   *
   * @param emitter takes the items, the end, and the {@linkplain Emitter#onClose way to
   *     unsubscribe}
   * @throws Throwable if subscribing fails; this is the failure, unless there already is an end
   */
  void subscribe(Emitter<T> emitter) throws Throwable;
}

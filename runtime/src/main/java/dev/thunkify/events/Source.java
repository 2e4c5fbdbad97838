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
   * Subscribes and returns. This method may emit items, but the consumer takes none until it has
   * returned. For a call that blocks, use {@link Events#produce}.
   *
   * @param emitter takes the items, the end, and the {@linkplain Emitter#onClose way to
   *     unsubscribe}
   * @throws Throwable if subscribing fails. The events then fail, even if this call has signalled a
   *     normal end. If they have failed already, the exception goes to the uncaught-exception
   *     handler, unless it is that failure or is caused by it.
   */
  void subscribe(Emitter<T> emitter) throws Throwable;
}

package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.events.Overflow;
import dev.thunkify.events.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@code Events} says about each of its subscriptions.
 *
 * @param window how far ahead of the consumer a source with back-pressure is asked
 */
public record Settings<T extends @Nullable Object>(
    String name,
    Source<T> source,
    int capacity,
    int window,
    Overflow overflow,
    List<ThrowingConsumer<? super T>> onDiscard) {
  private static final int DEFAULT_CAPACITY = 16_384;
  private static final int DEFAULT_WINDOW = 256;

  public Settings(String name, Source<T> source) {
    this(name, source, DEFAULT_CAPACITY, DEFAULT_WINDOW, Overflow.FAIL, List.of());
  }

  public Settings<T> withBuffer(int capacity, Overflow overflow) {
    return new Settings<>(name, source, capacity, capacity, overflow, onDiscard);
  }

  /** The same with no limit, unless a buffer was chosen, whose window is its capacity. */
  Settings<T> withoutDefaultCapacity() {
    return window == capacity
        ? this
        : new Settings<>(name, source, Integer.MAX_VALUE, window, overflow, onDiscard);
  }

  /** The same with one more discard action, which runs last. */
  public Settings<T> withDiscard(ThrowingConsumer<? super T> action) {
    List<ThrowingConsumer<? super T>> actions = new ArrayList<>(onDiscard);
    actions.add(action);
    return new Settings<>(name, source, capacity, window, overflow, actions);
  }
}

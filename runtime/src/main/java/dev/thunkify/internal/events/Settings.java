package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.events.Overflow;
import dev.thunkify.events.Source;
import dev.thunkify.internal.failure.Failures;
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
    ThrowingConsumer<T> onDiscard) {
  private static final int DEFAULT_CAPACITY = 16_384;
  private static final int DEFAULT_WINDOW = 256;

  public Settings(String name, Source<T> source) {
    this(name, source, DEFAULT_CAPACITY, DEFAULT_WINDOW, Overflow.FAIL, item -> {});
  }

  public Settings<T> withBuffer(int capacity, Overflow overflow) {
    return new Settings<>(name, source, capacity, capacity, overflow, onDiscard);
  }

  /** The same with one more discard action, which runs last. */
  public Settings<T> withDiscard(ThrowingConsumer<? super T> action) {
    return new Settings<>(
        name,
        source,
        capacity,
        window,
        overflow,
        item -> {
          discard(item);
          action.accept(item);
        });
  }

  void discard(T item) {
    try {
      onDiscard.accept(item);
    } catch (Throwable error) {
      Failures.report(error);
    }
  }
}

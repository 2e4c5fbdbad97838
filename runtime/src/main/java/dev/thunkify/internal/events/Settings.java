package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.ThrowingFunction;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.events.Source;
import dev.thunkify.internal.run.Description;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that an {@code Events} says about each of its subscriptions. It is immutable. */
public final class Settings<T extends @Nullable Object> {
  private static final int DEFAULT_CAPACITY = 16_384;
  private static final int DEFAULT_WINDOW = 256;

  /** Starts the source of one subscription. */
  @FunctionalInterface
  interface Starter<T extends @Nullable Object> {
    void start(Inbox<?> inbox, ItemSink<T> sink) throws Throwable;
  }

  /**
   * The size of the buffer.
   *
   * @param window how far ahead of the consumer a source with back-pressure is asked to be
   * @param isDefault whether these are the limits of a source for which the user has chosen none
   * @param ofProducer whether the source is the body of {@code produce}, which always waits for
   *     room
   */
  private record Limits(
      int capacity, int window, Overflow overflow, boolean isDefault, boolean ofProducer) {}

  private final String name;
  private final Starter<T> starter;
  private final Limits limits;
  private final List<ThrowingConsumer<? super T>> onDiscard;

  private Settings(
      String name, Starter<T> starter, Limits limits, List<ThrowingConsumer<? super T>> onDiscard) {
    this.name = name;
    this.starter = starter;
    this.limits = limits;
    this.onDiscard = onDiscard;
  }

  public static <T extends @Nullable Object> Settings<T> ofSource(String name, Source<T> source) {
    return new Settings<T>(
        name,
        (inbox, sink) -> source.subscribe(new InboxEmitter<T>(inbox, sink)),
        new Limits(DEFAULT_CAPACITY, DEFAULT_WINDOW, Overflow.FAIL, true, false),
        List.of());
  }

  public static <T extends @Nullable Object> Settings<T> ofProducer(Events.Producer<T> producer) {
    return new Settings<T>(
        "Events.produce(in " + Description.placeOf(producer) + ")",
        (inbox, sink) -> new ProducerRun<T>(producer, inbox, sink).start(),
        new Limits(DEFAULT_WINDOW, DEFAULT_WINDOW, Overflow.BLOCK, false, true),
        List.of());
  }

  public Settings<T> withBuffer(int capacity, Overflow overflow) {
    Overflow applied = isProduced() ? Overflow.BLOCK : overflow;
    return new Settings<>(
        name, starter, new Limits(capacity, capacity, applied, false, isProduced()), onDiscard);
  }

  /** Gives the same settings with no limit on the buffer, unless the user has chosen one. */
  Settings<T> withoutDefaultCapacity() {
    Limits none = new Limits(Integer.MAX_VALUE, limits.window, limits.overflow, true, false);
    return limits.isDefault ? new Settings<>(name, starter, none, onDiscard) : this;
  }

  /** Gives the same settings with one more discard action, which runs last. */
  public Settings<T> withDiscard(ThrowingConsumer<? super T> action) {
    List<ThrowingConsumer<? super T>> actions = new ArrayList<>(onDiscard);
    actions.add(action);
    return new Settings<>(name, starter, limits, actions);
  }

  /**
   * Puts a function between the source and the buffer. The discard actions so far stay before it.
   */
  public <U extends @Nullable Object> Settings<U> mapped(
      ThrowingFunction<? super T, ? extends U> function) {
    return new Settings<U>(
        name + ".map()",
        (inbox, sink) ->
            starter.start(inbox, new MappingSink<T, U>(inbox, onDiscard, function, sink)),
        limits,
        List.of());
  }

  public String name() {
    return name;
  }

  Starter<T> starter() {
    return starter;
  }

  boolean isProduced() {
    return limits.ofProducer;
  }

  int capacity() {
    return limits.capacity;
  }

  int window() {
    return limits.window;
  }

  Overflow overflow() {
    return limits.overflow;
  }

  List<ThrowingConsumer<? super T>> onDiscard() {
    return onDiscard;
  }
}

package dev.thunkify.events;

import static java.util.Objects.requireNonNull;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Co;
import dev.thunkify.ThrowingConsumer;
import dev.thunkify.Thunk;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * A call whose callback fires many times, which has its arguments and only lacks its listener.
 *
 * <pre>{@code
 * try (Cursor<Reply> replies = feed.watch(request).open()) {
 *   for (Reply reply : replies) {
 *     show(reply);
 *   }
 * }
 * }</pre>
 *
 * <ul>
 *   <li><b>Repeats.</b> Making events starts nothing. Each use subscribes anew, on the thread that
 *       opens the cursor or runs the thunk.
 *   <li><b>Items.</b> They come in order, and before a failure that followed them. Each is received
 *       or {@linkplain #onDiscard discarded}, once. An item may be null.
 *   <li><b>Memory.</b> Items wait in a bounded {@linkplain #buffer buffer}.
 *   <li><b>Threads.</b> A library's thread never runs the consumer, and an idle subscription holds
 *       no thread of the runtime's.
 *   <li><b>Cancellation.</b> However a use ends, it {@linkplain Emitter#onClose unsubscribes} once.
 * </ul>
 *
 * <p>There are no operators: a loop, {@link Cursor#stream} and {@link #toPublisher} supply them.
 *
 * @param <T> the type of the items
 */
public final class Events<T extends @Nullable Object> {
  private static final int DEFAULT_CAPACITY = 16_384;
  private static final int DEFAULT_WINDOW = 256;

  final String name;
  final Source<T> source;
  final int capacity;

  /** How far ahead of the consumer a source with back-pressure is asked. */
  final int window;

  final Overflow overflow;
  private final ThrowingConsumer<T> discard;

  private Events(
      String name,
      Source<T> source,
      int capacity,
      int window,
      Overflow overflow,
      ThrowingConsumer<T> discard) {
    this.name = name;
    this.source = source;
    this.capacity = capacity;
    this.window = window;
    this.overflow = overflow;
    this.discard = discard;
  }

  /**
   * Makes events of a call that takes a listener.
   *
   * <pre>{@code
   * Events<Tick> ticks = Events.create(emitter -> emitter.onClose(clock.onTick(emitter::emit)::stop));
   * }</pre>
   *
   * @param source called once per use
   * @param <T> the type of the items
   * @return the events
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Events<T> create(Source<T> source) {
    return create("Events.create", source);
  }

  /**
   * Does what {@link #create(Source)} does, with a name for {@link #toString}, timeouts and
   * overflows to show.
   *
   * @param name such as {@code "Feed.watch"}; it ends up in logs, so leave arguments out of it
   * @param source called once per use
   * @param <T> the type of the items
   * @return the events
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Events<T> create(String name, Source<T> source) {
    return new Events<>(
        requireNonNull(name, "name"),
        requireNonNull(source, "source"),
        DEFAULT_CAPACITY,
        DEFAULT_WINDOW,
        Overflow.FAIL,
        item -> {});
  }

  /**
   * Makes events of a publisher, which is asked for no more than fits and is cancelled when a use
   * ends early.
   *
   * @param publisher subscribed to once per use
   * @param <T> the type of the items
   * @return the events
   */
  @CheckReturnValue
  public static <T> Events<T> from(Flow.Publisher<? extends T> publisher) {
    requireNonNull(publisher, "publisher");
    return create("Events.from", emitter -> publisher.subscribe(new EmittingSubscriber<>(emitter)));
  }

  /**
   * Says how many items may wait for the consumer, in place of any earlier choice. The default is
   * 16,384 and {@link Overflow#FAIL}, of which a source with {@linkplain Emitter#onDemand
   * back-pressure} is asked to fill 256. Room that is not used takes no memory.
   *
   * @param capacity the number of items, which a source with back-pressure is asked to fill
   * @param overflow what becomes of one more
   * @return the events
   * @throws IllegalArgumentException if the capacity is not positive
   */
  @CheckReturnValue
  public Events<T> buffer(int capacity, Overflow overflow) {
    if (capacity < 1) {
      throw new IllegalArgumentException("A buffer's capacity must be at least 1: " + capacity);
    }
    return new Events<>(
        name, source, capacity, capacity, requireNonNull(overflow, "overflow"), discard);
  }

  /**
   * Says what to do with an item that nobody will receive: one that overflows, comes after the end,
   * is left in the buffer, or belongs to a {@link #toList} or {@link #first} that fails or is
   * cancelled. Earlier actions stay, and run first.
   *
   * @param action called once per such item, on any thread; what it throws goes to that thread's
   *     uncaught-exception handler
   * @return the events
   */
  @CheckReturnValue
  public Events<T> onDiscard(ThrowingConsumer<? super T> action) {
    requireNonNull(action, "action");
    return new Events<>(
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

  /**
   * Subscribes now. If that fails, the cursor has the failure.
   *
   * @return a cursor, which must be closed
   */
  @CheckReturnValue
  public Cursor<T> open() {
    Inbox<T> inbox = new Inbox<>(this, Long.MAX_VALUE);
    inbox.consumeOn(Thread.currentThread());
    inbox.subscribe();
    return new InboxCursor<>(inbox);
  }

  /**
   * Gives each item to an action, one at a time. The action runs in a {@linkplain Co coroutine}, so
   * it may block and await, and cancelling the run interrupts it and waits for it. That coroutine
   * ends whenever the buffer is empty: the action must not leave a fork or a thread-local for its
   * next call.
   *
   * @param action what it throws ends the run, and is the outcome
   * @return a thunk that subscribes on each run, and ends as the events do
   */
  @CheckReturnValue
  public Thunk<@Nullable Void> forEach(ThrowingConsumer<? super T> action) {
    requireNonNull(action, "action");
    return Loops.forEach(this, action);
  }

  /**
   * Collects all the items, however many there are.
   *
   * @return a thunk that subscribes on each run, and gives an unmodifiable list at the end
   */
  @CheckReturnValue
  public Thunk<List<T>> toList() {
    return Loops.collect(this, Long.MAX_VALUE);
  }

  /**
   * Takes one item and unsubscribes.
   *
   * @return a thunk that subscribes on each run, and fails with a {@link NoSuchElementException} if
   *     the end comes first
   */
  @CheckReturnValue
  public Thunk<T> first() {
    Thunk<T> first =
        Loops.collect(this, 1)
            .map(
                items -> {
                  if (items.isEmpty()) {
                    throw new NoSuchElementException(name + " ended without an item");
                  }
                  return items.get(0);
                });
    return first.onDiscard(discard);
  }

  /**
   * Offers the events to a reactive library. A subscriber hears {@code onSubscribe} on its own
   * thread, and all else in a coroutine. A failure waits until the items before it have been
   * requested, and a null item is a {@link NullPointerException}.
   *
   * @return a publisher that subscribes anew for each subscriber
   */
  @CheckReturnValue
  public Flow.Publisher<T> toPublisher() {
    return subscriber -> new Publication<>(this, requireNonNull(subscriber, "subscriber")).start();
  }

  /** Gives the name, and never an item. */
  @Override
  public String toString() {
    return name;
  }

  void discard(T item) {
    try {
      discard.accept(item);
    } catch (Throwable error) {
      report(error);
    }
  }

  /** Gives a failure that has nobody to go to to the thread's uncaught-exception handler. */
  static void report(Throwable error) {
    Thread thread = Thread.currentThread();
    try {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    } catch (Throwable ignored) {
      // The JVM ignores a handler that throws, too. The caller may be a library's event loop.
    }
  }
}

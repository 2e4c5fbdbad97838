package dev.thunkify.events;

import static java.util.Objects.requireNonNull;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Co;
import dev.thunkify.ThrowingConsumer;
import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.internal.events.EmittingSubscriber;
import dev.thunkify.internal.events.FlowSubscription;
import dev.thunkify.internal.events.InboxCursor;
import dev.thunkify.internal.events.Settings;
import dev.thunkify.internal.events.ThunkConsumers;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The items of a callback that fires many times, such as a listener or a stream of replies.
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
 *   <li><b>Items.</b> Items come in order, and a failure comes after the items that were emitted
 *       before it. Each item is either received or {@linkplain #onDiscard discarded}, exactly once.
 *       An item may be null.
 *   <li><b>Memory.</b> Items wait for the consumer in a bounded {@linkplain #buffer buffer}.
 *   <li><b>Threads.</b> A library's thread never runs the consumer, and an idle subscription holds
 *       no thread of the runtime's.
 *   <li><b>Cancellation.</b> However a use ends, it {@linkplain Emitter#onClose unsubscribes} once.
 *       That has finished when the cursor's {@code close} returns or the thunk ends.
 * </ul>
 *
 * <p>If a thunk fails or is cancelled before it has reached a failure of the source, that failure
 * is suppressed on its outcome.
 *
 * <p>{@link #map} is the only operator. For anything else, use a loop, {@link #produce}, {@link
 * Cursor#stream}, or {@link #toPublisher} and a reactive library.
 *
 * @param <T> the type of the items
 */
public final class Events<T extends @Nullable Object> {
  /**
   * The body of {@link #produce}.
   *
   * @param <T> the type of the items
   */
  @FunctionalInterface
  public interface Producer<T extends @Nullable Object> {
    /**
     * Sends the items of one use. Returning ends the events.
     *
     * @param out takes the items
     * @throws Exception fails the events, after the items that were sent before it
     */
    void run(Sender<T> out) throws Exception;
  }

  /**
   * Takes the items of a {@link Producer}.
   *
   * @param <T> the type of the items
   */
  @FunctionalInterface
  public interface Sender<T extends @Nullable Object> {
    /**
     * Adds an item to the buffer, and blocks while the buffer is full. Several threads may call
     * this at once, such as the body's forks. If this method throws, the item has been {@linkplain
     * Events#onDiscard discarded}.
     *
     * @param item the item, which may be null
     * @throws CancellationException if the consumer has left, or the calling coroutine is cancelled
     * @throws InterruptedException if the thread is interrupted otherwise
     * @throws IllegalStateException if the body has ended while the consumer is still there
     */
    void send(T item) throws InterruptedException;
  }

  private final Settings<T> settings;

  private Events(Settings<T> settings) {
    this.settings = settings;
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
        Settings.ofSource(requireNonNull(name, "name"), requireNonNull(source, "source")));
  }

  /**
   * Makes events of the items that a body sends. Use this to combine other events, to reconnect, or
   * to read from something that blocks.
   *
   * <pre>{@code
   * Events<Price> merged =
   *     Events.produce(out -> await(List.of(london.forEach(out::send), tokyo.forEach(out::send))));
   * }</pre>
   *
   * <p>Each use starts the body in a new {@linkplain Co coroutine}, so it may block, await and
   * fork. The body runs up to 256 items ahead of the consumer, or up to the capacity that was given
   * to {@link #buffer}. Then {@link Sender#send} waits, so no {@link Overflow} ever applies. The
   * body inherits no thread-locals.
   *
   * <p>When the consumer leaves, the coroutine is cancelled. The consumer's thunk ends, or its
   * {@link Cursor#close} returns, after the body's {@code finally} blocks and forks. If the body
   * fails and the consumer leaves without meeting that failure, as when the clean-up fails, the
   * failure is not lost. It is suppressed on the outcome of a thunk that fails or is cancelled, and
   * otherwise goes to the uncaught-exception handler.
   *
   * @param body called once per use
   * @param <T> the type of the items
   * @return the events
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Events<T> produce(Producer<T> body) {
    return new Events<>(Settings.<T>ofProducer(requireNonNull(body, "body")));
  }

  /**
   * Makes events of a publisher. The publisher is asked for no more items than fit into the buffer.
   * Its subscription is cancelled if the consumer leaves before the end.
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
   * Transforms each item before it enters the buffer. There is still only one buffer, so {@link
   * #buffer} means the same before and after this method.
   *
   * <p>The function runs inside {@link Emitter#emit}, usually on the library's thread, so it must
   * not block. That makes it the place to copy a buffer that the library only lends. If several
   * threads emit, they may call the function at once. It has the context in which the use began.
   *
   * <p>The function owns the item that it is given, even if it throws. An {@link #onDiscard} action
   * from before this method gets the items that come after the end, which are not mapped. An action
   * from after this method gets mapped items. If there is only an action after it, an item that
   * comes after the end is mapped so that this action can release it.
   *
   * @param function gives the new item; what it throws fails the events, after the earlier items
   * @param <U> the type of the new items
   * @return the events
   */
  @CheckReturnValue
  public <U extends @Nullable Object> Events<U> map(
      ThrowingFunction<? super T, ? extends U> function) {
    return new Events<>(settings.<U>mapped(requireNonNull(function, "function")));
  }

  /**
   * Sets how many items may wait for the consumer. This replaces any earlier call. Room that is not
   * used takes no memory.
   *
   * <p>By default, a source with {@linkplain Emitter#onDemand back-pressure} and the body of {@link
   * #produce} run up to 256 items ahead. Any other source may run 16,384 items ahead, and then the
   * events {@linkplain Overflow#FAIL fail}.
   *
   * <p>The capacity limits only the items that wait. {@link #first} and {@link #toList} take each
   * item as it arrives, so they are affected only by what is emitted before the subscribing call
   * has returned, or faster than it can be collected. In particular, {@code buffer(1,
   * DROP_OLDEST).first()} does not wait for a later item.
   *
   * @param capacity the number of items; a source with back-pressure is asked for this many
   * @param overflow what happens to an item that finds the buffer full
   * @return the events
   * @throws IllegalArgumentException if the capacity is not positive
   */
  @CheckReturnValue
  public Events<T> buffer(int capacity, Overflow overflow) {
    if (capacity < 1) {
      throw new IllegalArgumentException("A buffer's capacity must be at least 1: " + capacity);
    }
    return new Events<>(settings.withBuffer(capacity, requireNonNull(overflow, "overflow")));
  }

  /**
   * Says how to release an item that nobody will receive. Such an item has overflowed, has come
   * after the end, was left in the buffer, or belongs to a {@link #toList} or {@link #first} that
   * failed or was cancelled. If this method is called again, all the actions run, in the order in
   * which they were given.
   *
   * @param action called once for each such item, on any thread. It has the context in which the
   *     use began, and no interrupt is pending. What it throws goes to that thread's
   *     uncaught-exception handler.
   * @return the events
   */
  @CheckReturnValue
  public Events<T> onDiscard(ThrowingConsumer<? super T> action) {
    return new Events<>(settings.withDiscard(requireNonNull(action, "action")));
  }

  /**
   * Subscribes now, on this thread. If subscribing fails, this method does not throw. The cursor
   * throws that failure when it is read.
   *
   * @return a cursor, which must be closed
   */
  @CheckReturnValue
  public Cursor<T> open() {
    return InboxCursor.open(settings);
  }

  /**
   * Calls an action with each item, one item at a time. The action runs in a {@linkplain Co
   * coroutine}, so it may block and await. Cancelling the run interrupts the action and waits for
   * it.
   *
   * <p>The coroutine ends whenever the buffer is empty, and on Java 17 its thread then serves other
   * subscriptions. So the action must not leave a fork or a thread-local behind.
   *
   * @param action if it throws, the run unsubscribes and fails with that exception
   * @return a thunk that subscribes on each run, and ends or fails when the events do
   */
  @CheckReturnValue
  public Thunk<@Nullable Void> forEach(ThrowingConsumer<? super T> action) {
    requireNonNull(action, "action");
    return ThunkConsumers.forEach(settings, action);
  }

  /**
   * Collects all the items. Nothing limits the size of the list, not even {@link #buffer}, because
   * each item leaves the buffer as it arrives. For a source that may not end, use {@code
   * cursor.stream().limit(n)} instead.
   *
   * <p>The default capacity does not apply here, so the subscribing call may emit any number of
   * items. A capacity that was given to {@link #buffer} does apply to those.
   *
   * @return a thunk that subscribes on each run, and gives an unmodifiable list at the end
   */
  @CheckReturnValue
  public Thunk<List<T>> toList() {
    return ThunkConsumers.toList(settings);
  }

  /**
   * Takes the first item and unsubscribes. The thunk ends only after it has unsubscribed, which is
   * often on another thread and after {@link Emitter#emit} has returned.
   *
   * @return a thunk that subscribes on each run, and fails with a {@link NoSuchElementException} if
   *     the events end without an item
   */
  @CheckReturnValue
  public Thunk<T> first() {
    return ThunkConsumers.first(settings);
  }

  /**
   * Offers the events to a reactive library. A subscriber's {@code onSubscribe} is called on the
   * thread that subscribes, and its other methods are called in a coroutine. A failure is passed on
   * only after the items before it have been requested. A null item becomes a {@link
   * NullPointerException} for {@code onError}.
   *
   * @return a publisher that subscribes anew for each subscriber
   */
  @CheckReturnValue
  public Flow.Publisher<T> toPublisher() {
    return subscriber ->
        new FlowSubscription<>(settings, requireNonNull(subscriber, "subscriber")).start();
  }

  /** Gives the name, and never an item. */
  @Override
  public String toString() {
    return settings.name();
  }
}

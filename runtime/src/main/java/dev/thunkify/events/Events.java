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
   * to {@link #buffer}. Then {@link Sender#send} waits, so no {@link Overflow} ever applies.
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
    return new Events<>(settings.withBuffer(capacity, requireNonNull(overflow, "overflow")));
  }

  /**
   * Says what to do with an item that nobody will receive: one that overflows, comes after the end,
   * is left in the buffer, or belongs to a {@link #toList} or {@link #first} that fails or is
   * cancelled. Earlier actions stay, and run first.
   *
   * @param action called once per such item, on any thread, in the context in which the use began
   *     and with no interrupt pending; what it throws goes to that thread's uncaught-exception
   *     handler
   * @return the events
   */
  @CheckReturnValue
  public Events<T> onDiscard(ThrowingConsumer<? super T> action) {
    return new Events<>(settings.withDiscard(requireNonNull(action, "action")));
  }

  /**
   * Subscribes now. If that fails, the cursor has the failure.
   *
   * @return a cursor, which must be closed
   */
  @CheckReturnValue
  public Cursor<T> open() {
    return InboxCursor.open(settings);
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
    return ThunkConsumers.forEach(settings, action);
  }

  /**
   * Collects all the items, however many there are. The default capacity does not limit it, but one
   * that was given to {@link #buffer} does.
   *
   * @return a thunk that subscribes on each run, and gives an unmodifiable list at the end
   */
  @CheckReturnValue
  public Thunk<List<T>> toList() {
    return ThunkConsumers.toList(settings);
  }

  /**
   * Takes one item and unsubscribes.
   *
   * @return a thunk that subscribes on each run, and fails with a {@link NoSuchElementException} if
   *     the end comes first
   */
  @CheckReturnValue
  public Thunk<T> first() {
    return ThunkConsumers.first(settings);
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
    return subscriber ->
        new FlowSubscription<>(settings, requireNonNull(subscriber, "subscriber")).start();
  }

  /** Gives the name, and never an item. */
  @Override
  public String toString() {
    return settings.name();
  }
}

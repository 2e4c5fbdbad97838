package dev.thunkify.internal.events;

import dev.thunkify.Thunk;
import dev.thunkify.events.Overflow;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.coroutine.Coroutine;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.iteration.SpinBudget;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One subscription to events. The source adds items on any threads, and one consumer takes them.
 *
 * <p>The items wait in a {@link Buffer}. Producers add to it through the {@link InboxWriter}, under
 * the inbox's lock, and the consumer takes from it without that lock. A consumer that finds no item
 * waits for {@link #ready}, which is a thunk, so an idle subscription needs no thread. All calls in
 * the other direction, from the subscription to its source, are made by {@link SourceCalls}. No
 * code of a user or a library runs under the lock.
 *
 * <pre>
 * State   A new item    The consumer gets            Who moves it on, and to what
 * OPEN    is buffered   the items, and then waits    The source ends or fails, or the buffer
 *                                                    overflows: ENDED. The consumer leaves: CLOSED.
 * ENDED   is discarded  the items, and then the end  The consumer leaves: CLOSED.
 * CLOSED  is discarded  nothing                      Nobody.
 * </pre>
 *
 * <p>Leaving OPEN releases the producers that wait for room, and makes the close actions due. The
 * consumer is told of the end or the failure only when the subscription is <em>over</em>: those
 * actions have finished, and so has the {@link ProducerRun} if there is one.
 */
final class Inbox<T extends @Nullable Object> {
  private enum State {
    OPEN,
    ENDED,
    CLOSED
  }

  final Settings<T> settings;
  final SourceCalls sourceCalls;

  private final Buffer<T> buffer = new Buffer<>();
  private final Object lock = buffer.lock;
  private final AsyncCondition consumerWaits = new AsyncCondition(lock);
  private final SpinBudget consumerSpin = SpinBudget.forBuffer();
  private final InboxWriter<T> writer;

  /** Written under the lock. */
  private volatile State state = State.OPEN;

  // Guarded by the lock.
  private @Nullable Throwable failure;

  /** Whether the failure has been given to the consumer, or to whoever reports it instead. */
  private boolean failureClaimed;

  /** The failures that a cancelled producer was dealing with, such as earlier attempts. */
  private List<Throwable> earlierFailures = List.of();

  /** The thread that takes the items, which {@link Overflow#BLOCK} must never block. */
  private volatile @Nullable Thread consumer;

  /** The coroutine of a {@link ProducerRun}, for as long as it runs. */
  private volatile @Nullable Run<?> producer;

  /** Makes an inbox for a consumer that will take at most {@code limit} items. */
  Inbox(Settings<T> settings, long limit) {
    this.settings = settings;
    this.writer = new InboxWriter<>(this, buffer);
    this.sourceCalls = new SourceCalls(this, lock, new Demand(buffer, settings.window(), limit));
  }

  void subscribe() {
    sourceCalls.subscribe(() -> settings.starter().start(this, writer));
  }

  boolean isOpen() {
    return state == State.OPEN;
  }

  boolean isClosed() {
    return state == State.CLOSED;
  }

  /** Gives the context in which the use began. */
  Scope scope() {
    return sourceCalls.scope();
  }

  // The source's side.

  /** Discards an item that came after the end. */
  <U extends @Nullable Object> void refuse(ItemSink<U> sink, U item) {
    sink.discard(item);
    // This thread may be in a request that goes on emitting until the close actions stop it.
    sourceCalls.unsubscribe();
  }

  /** Ends the events, with a failure or without. Only the first end counts. */
  void finish(@Nullable Throwable error) {
    synchronized (lock) {
      if (isOpen()) {
        state = State.ENDED;
        failure = error;
      }
    }
    writer.wakeAll();
    sourceCalls.unsubscribe();
  }

  /**
   * Fails the events with what the source, or the function of {@code map}, has just thrown on this
   * thread. If an earlier end counts instead, the exception goes to the uncaught-exception handler,
   * unless it only repeats that failure or the consumer has left.
   *
   * @param beatsEnd whether it replaces a normal end, which the consumer cannot have seen yet
   */
  void failWithThrown(Throwable thrown, boolean beatsEnd) {
    Throwable counted;
    synchronized (lock) {
      if (isOpen() || (beatsEnd && state == State.ENDED && failure == null)) {
        state = State.ENDED;
        failure = thrown;
      }
      counted = state == State.CLOSED ? thrown : failure;
    }
    finish(thrown);
    if (counted == null || !Failures.isOrIsCausedBy(thrown, counted)) {
      Failures.report(thrown);
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
  }

  void producerBegins(Run<?> coroutine) {
    producer = coroutine;
  }

  /** Ends the events. The producer's failure is kept even if the consumer has left. */
  void producerEnded(@Nullable Throwable error, List<Throwable> earlier) {
    Throwable first;
    synchronized (lock) {
      state = isOpen() ? State.ENDED : state;
      first = failure;
      failure = first == null ? error : first;
      earlierFailures = earlier;
    }
    if (first != null) {
      Suppression.suppress(first, error);
    }
    finish(null);
    producer = null;
    wakeConsumer();
  }

  // The consumer's side.

  /** Names the thread that takes the items from now on. */
  void consumeOn(@Nullable Thread thread) {
    if (consumer != thread) {
      consumer = thread;
    }
  }

  boolean isConsumingHere() {
    return consumer == Thread.currentThread();
  }

  /** Gives up an item that was taken, but that nobody will receive. */
  void discard(T item) {
    writer.discard(item);
  }

  boolean hasDiscardAction() {
    return writer.hasDiscardAction();
  }

  boolean hasItem() {
    return state != State.CLOSED && buffer.hasItem();
  }

  /** Takes the next item if there is one, and tells the source that there is room. */
  @Nullable Node<T> poll() {
    Node<T> node = state == State.CLOSED ? null : buffer.poll();
    if (node != null) {
      passOnRoom();
    }
    return node;
  }

  /** Takes the oldest item even if the inbox is closed, and tells the source nothing. */
  @Nullable Node<T> removeOldest() {
    synchronized (lock) { // So DROP_OLDEST is not caught between dropping and adding.
      return buffer.poll();
    }
  }

  /** Offers the room of one item that was taken to one waiting producer, or to the source. */
  void passOnRoom() {
    writer.wakeOne();
    sourceCalls.itemTaken();
  }

  /** Does what {@link #poll} does, but may spin for a moment if there is no item. */
  @Nullable Node<T> pollOrSpin() {
    Node<T> node = poll();
    return node == null && consumerSpin.allowsSpin() && consumerSpin.spinUntil(this::isReady)
        ? poll()
        : node;
  }

  /** Says whether the source has been stopped completely. */
  private boolean isOver() {
    return sourceCalls.isUnsubscribed() && producer == null;
  }

  private boolean isReady() {
    return buffer.hasItem() || isOver() || state == State.CLOSED;
  }

  /** Waits for an item (true), the end or {@link #close} (false), or the failure. */
  Thunk<Boolean> ready() {
    return until(this::isReady).flatMap(woken -> next());
  }

  /** Waits until a test is true. Whoever else makes it true must call {@link #wakeConsumer}. */
  Thunk<@Nullable Void> until(BooleanSupplier isOver) {
    return consumerWaits.until(settings.name(), isOver);
  }

  void wakeConsumer() {
    if (consumerWaits.hasWaiters()) {
      consumerWaits.wakeAll();
    }
  }

  /**
   * Gives the outcome of {@link #ready}. The failure is not thrown, because an {@link
   * InterruptedException} that a function throws would count as an interrupt of this thread.
   */
  private Thunk<Boolean> next() {
    // The end is read first, since all items come before it.
    if (!isOver() || buffer.hasItem()) {
      return Thunk.value(state != State.CLOSED);
    }
    Throwable error;
    synchronized (lock) {
      error = state == State.CLOSED ? null : failure;
      failureClaimed |= error != null;
    }
    return error == null ? Thunk.value(false) : Thunk.error(error);
  }

  /** Makes the first step of {@link #close}, which calls no code of a user or a library. */
  void markClosed() {
    synchronized (lock) {
      state = State.CLOSED;
    }
  }

  /**
   * Says that the consumer has left: begins to unsubscribe, and discards the items in the buffer.
   * It never waits.
   */
  void close() {
    markClosed();
    writer.wakeAll();
    wakeConsumer();
    sourceCalls.unsubscribe();
    buffer.clear(this::discard);
  }

  /** Waits until the source has been stopped completely. */
  Thunk<@Nullable Void> over() {
    return consumerWaits.until("unsubscribing from " + settings.name(), this::isOver);
  }

  /**
   * Closes the inbox, and blocks until the source has been stopped completely. It does not block a
   * thread that the stopping may have to wait for.
   */
  void closeAndWait() {
    close();
    if (isOver()) {
      reportUnreceivedFailures();
    } else if (mayHoldUpTheSource()) {
      over().run((never, over) -> reportUnreceivedFailures());
    } else {
      over().uncancellable().join();
      reportUnreceivedFailures();
    }
  }

  private boolean mayHoldUpTheSource() {
    Run<?> body = Coroutine.current();
    Run<?> producing = producer;
    return ListenerCall.isUnderWay()
        || sourceCalls.isCallingHere()
        || (body != null && producing != null && PendingSummary.isWithin(body, producing));
  }

  /** Gives the uncaught-exception handler what a consumer that left by choice has not met. */
  void reportUnreceivedFailures() {
    Suppression.report(claimUnreceivedFailures(/* leftByChoice= */ true));
  }

  /**
   * Gives the failures that the consumer has not been given, each at most once.
   *
   * @param leftByChoice whether the consumer had all that it wanted. A library's failure is then of
   *     no more interest than the items before it. A producer's is the user's own code failing.
   */
  List<Throwable> claimUnreceivedFailures(boolean leftByChoice) {
    List<Throwable> unreceived = new ArrayList<>();
    synchronized (lock) {
      if (failure != null && !failureClaimed && (settings.isProduced() || !leftByChoice)) {
        unreceived.add(failure);
      }
      unreceived.addAll(earlierFailures);
      failureClaimed = true;
      earlierFailures = List.of();
    }
    return unreceived;
  }
}

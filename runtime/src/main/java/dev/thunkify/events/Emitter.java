package dev.thunkify.events;

import dev.thunkify.ThrowingRunnable;
import dev.thunkify.internal.failure.Failures;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes on what a library tells its listener during one subscription.
 *
 * <p>Any thread may call an emitter at any time. No method throws, and none runs the consumer. A
 * null argument other than an item fails the events with a {@link NullPointerException}.
 *
 * @param <T> the type of the items
 */
public interface Emitter<T extends @Nullable Object> {
  /**
   * Adds an item to the buffer. This blocks only under {@link Overflow#BLOCK}.
   *
   * @param item the item, which may be null
   * @return false if the events have ended or the consumer has left, in which case the item has
   *     been {@linkplain Events#onDiscard discarded}
   */
  boolean emit(T item);

  /** Says that no item will follow. Only the first end or failure counts. */
  void end();

  /**
   * Ends the events with a failure. The consumer gets the failure after the items that were emitted
   * before it. Only the first end or failure counts.
   *
   * @param error the failure
   */
  void fail(Throwable error);

  /**
   * Runs code now, and {@linkplain #fail fails} the events with whatever it throws. Use this in an
   * adapter, around code that runs inside the library's listener and may throw, such as parsing an
   * item. Most libraries only log an exception from a listener, and the loop would then miss the
   * item or wait for ever.
   *
   * <pre>{@code
   * return text -> emitter.failIfThrows(() -> emitter.emit(Integer.parseInt(text)));
   * }</pre>
   *
   * <p>If the code throws an {@link InterruptedException}, the thread stays interrupted.
   *
   * @param code may emit items; if it ends the events it should do that last, since an exception
   *     after that goes to the uncaught-exception handler
   */
  default void failIfThrows(ThrowingRunnable code) {
    Failures.runOrFail(code, this::fail);
  }

  /**
   * Says how to unsubscribe. Each action runs once, in the order given, however the subscription
   * ends. That includes {@link #end} and {@link #fail}. If the actions have begun to run already,
   * this one runs now, on this thread.
   *
   * <p>The actions wait for the subscribing call to return, and for a request that another thread
   * is making. A producer that waits for room is released before them. They usually run on the
   * thread that closes the cursor or cancels the run. But if the subscription ends inside a method
   * of an emitter, they run on a thread of the runtime's, since removing a listener while the
   * library calls it can break the library's loop or lock. Only a source with {@linkplain #onDemand
   * back-pressure} is unsubscribed inside such a call.
   *
   * <p>The consumer waits for the actions, so they should not block for long. They have the context
   * in which the use began, and no interrupt is pending. What an action throws goes to the thread's
   * uncaught-exception handler.
   *
   * @param unsubscribe stops the library from calling the listener
   */
  void onClose(Runnable unsubscribe);

  /**
   * Says how to ask a source with back-pressure for more items. The source is never asked for more
   * than fits into the buffer. The first request is made when the subscribing call has returned.
   * Further requests are made on the thread that takes the items, whenever half of the first amount
   * has been taken. For {@code toList}, that may be inside a call of {@link #emit}. Requests never
   * overlap, and none is made after the {@link #onClose} actions.
   *
   * <p>A request must not wait for an item or for a close action, because closing the cursor and a
   * timeout both wait for the request.
   *
   * <p>Call this method at most once. A second call fails the events.
   *
   * @param request is given a positive number of further items, which fits into an {@code int}. It
   *     may emit them before it returns. If it throws, the events fail.
   */
  void onDemand(LongConsumer request);
}

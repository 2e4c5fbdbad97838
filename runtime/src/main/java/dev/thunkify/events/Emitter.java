package dev.thunkify.events;

import dev.thunkify.ThrowingRunnable;
import dev.thunkify.internal.failure.Failures;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a library reports during one subscription.
 *
 * <p>Any threads may call it at any time. No method throws, and none runs the consumer. A null
 * argument other than an item fails the events with a {@link NullPointerException}.
 *
 * @param <T> the type of the items
 */
public interface Emitter<T extends @Nullable Object> {
  /**
   * Adds an item to the buffer. It blocks only under {@link Overflow#BLOCK}.
   *
   * @param item the item, which may be null
   * @return false once nobody listens, in which case the item has been {@linkplain Events#onDiscard
   *     discarded}
   */
  boolean emit(T item);

  /** Says that no item will follow. Only the first end or failure counts. */
  void end();

  /**
   * Ends with a failure, which the consumer meets after the items that were emitted before it. Only
   * the first end or failure counts.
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
   * Says how to unsubscribe. Each action runs once, in the order given, on the thread that ends the
   * subscription in whatever way: by {@link #end} and {@link #fail} too. If it has ended already,
   * the action runs now. It has the context in which the use began, and no interrupt is pending.
   *
   * <p>The actions wait for the subscribing call to return, and for a request that another thread
   * is making. A producer that waits for room is released first. An action should not block, and
   * what it throws goes to the thread's uncaught-exception handler.
   *
   * @param unsubscribe stops the library's calls
   */
  void onClose(Runnable unsubscribe);

  /**
   * Says how to ask a source with back-pressure for more. It is asked for no more than fits, first
   * when the subscribing call has returned, and then whenever half of that has been taken, on the
   * thread that takes. Requests never overlap, and none follows the {@link #onClose} actions.
   *
   * <p>A request must not wait for an item or for a close action, since those actions wait for it,
   * and so does a timeout. For {@code toList}, it may come inside a call of {@link #emit}.
   *
   * <p>Call this at most once: a second call fails the events.
   *
   * @param request is given a positive number of further items, which fits an {@code int}; it may
   *     emit them before it returns, and what it throws is the failure
   */
  void onDemand(LongConsumer request);
}

package dev.thunkify.events;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Thunk;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One open subscription, from which you take the items. Open it in a {@code try}-with-resources
 * statement, so that leaving the loop unsubscribes. Only one thread at a time may take items.
 *
 * <p>If the taking thread is interrupted or its coroutine is cancelled, taking throws as {@link
 * Thunk#await} does, even while there are items. No item is lost by that, and the cursor stays
 * open.
 *
 * @param <T> the type of the items
 */
public interface Cursor<T extends @Nullable Object> extends Iterable<T>, AutoCloseable {
  /**
   * Makes a thunk that waits until {@link #take} would not block. The thunk takes no item, and
   * cancelling it leaves the cursor open, so it is safe under {@code timeout} and in {@code race}.
   *
   * @return a thunk that gives true if there is an item, and false at the end or once the cursor is
   *     closed. It fails if the events have failed and all their items have been taken.
   */
  @CheckReturnValue
  Thunk<Boolean> ready();

  /**
   * Waits for the next item, and takes it.
   *
   * @return the item
   * @throws NoSuchElementException at the end, or once the cursor is closed
   * @throws Exception the very object that the events failed with, or as {@link Thunk#await} does
   */
  T take() throws Exception;

  /**
   * Iterates over the items that have not been taken. The iterator throws as {@link Thunk#join}
   * does, with a {@link CompletionException} around a checked failure.
   *
   * @return the iterator
   */
  @Override
  Iterator<T> iterator();

  /**
   * Streams the items that have not been taken. Even a parallel stream takes one item at a time.
   * The stream throws as the {@link #iterator} does.
   *
   * @return a stream whose {@code close} closes this cursor
   */
  Stream<T> stream();

  /**
   * Unsubscribes, and {@linkplain Events#onDiscard discards} the items that have not been taken.
   * Any thread may call this, any number of times. A loop on another thread then ends normally.
   *
   * <p>This method returns when the {@linkplain Emitter#onClose close actions} have finished and
   * the body of {@link Events#produce} has ended, even if this thread is interrupted. So do not
   * hold a lock that they need. It does not wait where it would wait for itself: inside a method of
   * an emitter or a sender, inside a request or a close action, or on the thread of that body.
   *
   * <p>An item that {@link #ready} or {@code hasNext} has announced can still be taken. But if the
   * thread that asked closes the cursor itself, or if that thread or its coroutine has ended, the
   * item goes to the discard action, if there is one.
   */
  @Override
  void close();
}

package dev.thunkify.events;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Thunk;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One open subscription, from which one thread at a time takes the items. Open it in a {@code
 * try}-with-resources statement, so that leaving the loop unsubscribes.
 *
 * <p>An interrupt or a cancelled coroutine stops a thread that takes just as it stops {@link
 * Thunk#await}, even while there are items. That takes nothing and leaves the cursor open.
 *
 * @param <T> the type of the items
 */
public interface Cursor<T extends @Nullable Object> extends Iterable<T>, AutoCloseable {
  /**
   * Waits until {@link #take} would not. It takes nothing, and cancelling it leaves the cursor
   * open, so it is safe in {@code timeout} and {@code race}.
   *
   * @return a thunk that gives true if there is an item, gives false at the end or once the cursor
   *     is closed, and fails when the failure is next
   */
  @CheckReturnValue
  Thunk<Boolean> ready();

  /**
   * Waits for the next item.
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
   * Streams the items that have not been taken, one at a time. It throws as {@link #iterator} does.
   *
   * @return a stream whose {@code close} closes this cursor
   */
  Stream<T> stream();

  /**
   * Unsubscribes, and {@linkplain Events#onDiscard discards} what has not been taken. Any thread
   * may call it, any number of times. A loop on another thread then ends as if the events had,
   * after the item that its {@code hasNext} has promised. That item is discarded only by a close on
   * the loop's own thread, or after that thread or coroutine has ended.
   */
  @Override
  void close();
}

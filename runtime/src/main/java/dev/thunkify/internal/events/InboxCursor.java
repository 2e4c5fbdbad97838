package dev.thunkify.internal.events;

import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import dev.thunkify.internal.coroutine.Coroutine;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.iteration.CancellationCheck;
import dev.thunkify.internal.iteration.SequentialSpliterator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The consumer that blocks a thread of the user's.
 *
 * <p>A loop first asks whether there is an item and then takes it, and another thread may close the
 * cursor in between. So an item that was announced is <em>reserved</em>: it is moved out of the
 * buffer, which closing empties. {@code hasNext} reserves its item at once. {@code ready} must
 * leave the buffer as it is, since its answer may lose a race. It only notes who asked, and the
 * item is reserved by whichever comes first of taking and closing.
 */
public final class InboxCursor<T extends @Nullable Object> implements Cursor<T> {
  /** The thread, and the coroutine if any, to which an item was announced. */
  private static final class Reader {
    final Thread thread = Thread.currentThread();
    final @Nullable Coroutine<?> body = Coroutine.current();

    /** Says, on the thread that closes the cursor, whether the reader may be about to take. */
    boolean mayStillTake() {
      return thread != Thread.currentThread()
          && thread.isAlive()
          && (body == null || !body.hasEnded());
    }
  }

  private final Inbox<T> inbox;

  /** Makes announcing an item, and reserving it, atomic with closing. */
  private final Object lock = new Object();

  /** Who was told by {@link #ready} of the oldest item in the buffer. Written under the lock. */
  private volatile @Nullable Reader announcedTo;

  private final AtomicReference<@Nullable Node<T>> reserved = new AtomicReference<>();

  /** For whom the item is reserved. It is written before {@link #reserved}, and read after it. */
  private volatile Reader reservedFor = new Reader();

  /**
   * An item whose own reader has closed the cursor, and for which there is no discard action. It is
   * not announced again, but nothing speaks against taking it.
   */
  private final AtomicReference<@Nullable Node<T>> leftOver = new AtomicReference<>();

  private InboxCursor(Inbox<T> inbox) {
    this.inbox = inbox;
  }

  /** Subscribes, with this thread as the consumer. */
  public static <T extends @Nullable Object> Cursor<T> open(Settings<T> settings) {
    Inbox<T> inbox = new Inbox<>(settings, Long.MAX_VALUE);
    Cursor<T> cursor = new InboxCursor<>(inbox);
    inbox.consumeOn(Thread.currentThread());
    inbox.subscribe();
    return cursor;
  }

  @Override
  public Thunk<Boolean> ready() {
    return Thunk.create(
        inbox.settings.name() + ".ready()", callback -> readyFor(currentReader()).run(callback));
  }

  /** A loop asks once for each item, so the last reader is reused. */
  private Reader currentReader() {
    Reader last = reservedFor;
    return last.thread == Thread.currentThread() && last.body == Coroutine.current()
        ? last
        : new Reader();
  }

  /** Returns false if another item is reserved already. */
  private boolean reserve(Node<T> node, Reader reader) {
    if (reservedFor != reader) {
      reservedFor = reader;
    }
    return reserved.compareAndSet(null, node);
  }

  private Thunk<Boolean> readyFor(Reader reader) {
    return announceTo(reader)
        ? Thunk.value(true)
        : inbox.ready().flatMap(more -> more ? readyFor(reader) : Thunk.value(false));
  }

  /** Returns false if there is no item. */
  private boolean announceTo(Reader reader) {
    synchronized (lock) {
      if (reserved.get() != null) {
        return true;
      }
      if (!inbox.hasItem()) {
        return false;
      }
      announcedTo = reader;
      return true;
    }
  }

  /** Reserves the item that {@link #ready} has announced, if there is one. */
  private void reserveAnnounced() {
    synchronized (lock) {
      Reader reader = announcedTo;
      Node<T> node = reader == null ? null : inbox.removeOldest();
      if (reader != null && node != null) {
        reservedFor = reader;
        reserved.set(node);
      }
      announcedTo = null; // This comes last, since poll reads the two without the lock.
    }
  }

  @Override
  public T take() throws Exception {
    CancellationCheck.check();
    for (boolean more = true; more; more = inbox.ready().await()) {
      Node<T> node = poll();
      if (node != null) {
        return node.takeItem();
      }
    }
    return takeLeftOver();
  }

  /** Waits for the next item as {@link #take} does, but unchecked. Gives null at the end. */
  private @Nullable Node<T> advance() {
    CancellationCheck.checkUnchecked();
    for (boolean more = true; more; more = inbox.ready().join()) {
      Node<T> node = poll();
      if (node != null) {
        return node;
      }
    }
    return null;
  }

  private @Nullable Node<T> poll() {
    inbox.consumeOn(Thread.currentThread());
    if (announcedTo != null) {
      reserveAnnounced();
      inbox.passOnRoom();
    }
    Node<T> held = reserved.get() == null ? null : reserved.getAndSet(null);
    return held != null ? held : inbox.pollOrSpin();
  }

  private T takeLeftOver() {
    Node<T> node = leftOver.getAndSet(null);
    if (node == null) {
      throw new NoSuchElementException(
          inbox.settings.name() + " has ended, or its cursor is closed");
    }
    return node.takeItem();
  }

  @Override
  public Iterator<T> iterator() {
    return new Items();
  }

  @Override
  public Spliterator<T> spliterator() {
    return new SequentialSpliterator<>(iterator());
  }

  @Override
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false).onClose(this::close);
  }

  @Override
  public void close() {
    synchronized (lock) {
      inbox.markClosed();
      reserveAnnounced();
    }
    releaseReservation();
    inbox.closeAndWait();
  }

  /** Gives up a reserved item, unless its reader may be about to take it. */
  private void releaseReservation() {
    Node<T> held = reserved.get();
    if (held == null || reservedFor.mayStillTake() || !reserved.compareAndSet(held, null)) {
      return;
    }
    if (inbox.hasDiscardAction()) {
      inbox.discard(held.takeItem());
    } else {
      leftOver.set(held);
    }
  }

  @Override
  public String toString() {
    return "a cursor of " + inbox.settings.name();
  }

  private final class Items implements Iterator<T> {
    @Override
    public boolean hasNext() {
      Node<T> node = advance();
      if (node != null && !reserve(node, currentReader())) {
        inbox.discard(node.takeItem());
        throw new IllegalStateException(
            "Two threads iterate over " + InboxCursor.this + ". Let each call take instead");
      }
      return node != null;
    }

    @Override
    public T next() {
      Node<T> held = reserved.getAndSet(null);
      Node<T> node = held != null ? held : advance();
      return node != null ? node.takeItem() : takeLeftOver();
    }
  }
}

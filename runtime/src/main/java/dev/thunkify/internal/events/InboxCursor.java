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
  private record Reader(Thread thread, @Nullable Coroutine<?> body) {
    static Reader current() {
      return new Reader(Thread.currentThread(), Coroutine.current());
    }

    /** Says, on the thread that closes the cursor, whether the reader may be about to take. */
    boolean mayStillTake() {
      return thread != Thread.currentThread()
          && thread.isAlive()
          && (body == null || !body.hasEnded());
    }
  }

  private record Reservation<T extends @Nullable Object>(Node<T> node, Reader reader) {}

  private final Inbox<T> inbox;

  /** Makes announcing an item, and reserving it, atomic with closing. */
  private final Object lock = new Object();

  /** Who was told by {@link #ready} of the oldest item in the buffer. Written under the lock. */
  private volatile @Nullable Reader announcedTo;

  private final AtomicReference<@Nullable Reservation<T>> reserved = new AtomicReference<>();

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
    inbox.consumeOn(Thread.currentThread());
    inbox.subscribe();
    return new InboxCursor<>(inbox);
  }

  @Override
  public Thunk<Boolean> ready() {
    return Thunk.create(
        inbox.settings.name() + ".ready()", callback -> readyFor(Reader.current()).run(callback));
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
        reserved.set(new Reservation<T>(node, reader));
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
    Reservation<T> reservation = reserved.get() == null ? null : reserved.getAndSet(null);
    return reservation != null ? reservation.node : inbox.pollOrSpin();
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
    Reservation<T> reservation = reserved.get();
    if (reservation == null
        || reservation.reader.mayStillTake()
        || !reserved.compareAndSet(reservation, null)) {
      return;
    }
    if (inbox.hasDiscardAction()) {
      inbox.discard(reservation.node.takeItem());
    } else {
      leftOver.set(reservation.node);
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
      if (node != null
          && !reserved.compareAndSet(null, new Reservation<T>(node, Reader.current()))) {
        inbox.discard(node.takeItem());
        throw new IllegalStateException(
            "Two threads iterate over " + InboxCursor.this + ". Let each call take instead");
      }
      return node != null;
    }

    @Override
    public T next() {
      Reservation<T> reservation = reserved.getAndSet(null);
      Node<T> node = reservation != null ? reservation.node : advance();
      return node != null ? node.takeItem() : takeLeftOver();
    }
  }
}

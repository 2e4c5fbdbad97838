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

/** The consumer that blocks a thread of the user's. */
public final class InboxCursor<T extends @Nullable Object> implements Cursor<T> {
  private final Inbox<T> inbox;

  private final AtomicReference<@Nullable ReservedItem<T>> reserved = new AtomicReference<>();

  /** An item that {@code hasNext} has taken for {@code next}, and who called it. */
  private static final class ReservedItem<T extends @Nullable Object> {
    final Node<T> node;
    private final Thread thread = Thread.currentThread();
    private final @Nullable Coroutine<?> body = Coroutine.current();

    ReservedItem(Node<T> node) {
      this.node = node;
    }

    /** Says whether another thread may be about to call {@code next}, which must not fail it. */
    boolean mayBeClaimedElsewhere() {
      return thread != Thread.currentThread()
          && thread.isAlive()
          && (body == null || !body.hasEnded());
    }
  }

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
        inbox.settings.name() + ".ready()",
        callback -> (reserved.get() != null ? Thunk.value(true) : inbox.ready()).run(callback));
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
    throw ended();
  }

  /** Does what {@link #take} does with unchecked exceptions, and gives null at the end. */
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
    ReservedItem<T> item = reserved.get() == null ? null : reserved.getAndSet(null);
    return item != null ? item.node : inbox.pollOrSpin();
  }

  private NoSuchElementException ended() {
    return new NoSuchElementException(
        inbox.settings.name() + " has ended, or its cursor is closed");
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
    ReservedItem<T> item = reserved.get();
    if (item != null && !item.mayBeClaimedElsewhere() && reserved.compareAndSet(item, null)) {
      inbox.discard(item.node.takeItem());
    }
    inbox.close();
  }

  @Override
  public String toString() {
    return "a cursor of " + inbox.settings.name();
  }

  private final class Items implements Iterator<T> {
    @Override
    public boolean hasNext() {
      Node<T> node = advance();
      if (node != null && !reserved.compareAndSet(null, new ReservedItem<>(node))) {
        inbox.discard(node.takeItem());
        throw new IllegalStateException(
            "Two threads iterate over " + InboxCursor.this + ". Let each call take instead");
      }
      return node != null;
    }

    @Override
    public T next() {
      ReservedItem<T> item = reserved.getAndSet(null);
      Node<T> node = item != null ? item.node : advance();
      if (node == null) {
        throw ended();
      }
      return node.takeItem();
    }
  }
}

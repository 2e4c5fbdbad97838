package dev.thunkify.internal.events;

import dev.thunkify.Callback;
import dev.thunkify.ThrowingConsumer;
import dev.thunkify.ThrowingRunnable;
import dev.thunkify.Thunk;
import dev.thunkify.internal.coroutine.CoThunk;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.thread.ReusedBodyThreads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The consumers that are thunks. Each waits with no thread, empties the buffer, and waits again.
 */
public final class ThunkConsumers {
  private ThunkConsumers() {}

  public static <T extends @Nullable Object> Thunk<@Nullable Void> forEach(
      Settings<T> settings, ThrowingConsumer<? super T> action) {
    return Thunk.<@Nullable Void>create(
        settings.name() + ".forEach()",
        callback -> {
          Inbox<T> inbox = new Inbox<>(settings, Long.MAX_VALUE);
          subscribe(inbox, callback);
          ThrowingRunnable drain =
              () -> {
                for (Node<T> node; (node = inbox.pollOrSpin()) != null; ) {
                  action.accept(node.takeItem());
                }
              };
          closingOnFailure(inbox, repeat(inbox, inCoroutine(inbox, action, drain)), () -> {})
              .run(callback);
        });
  }

  public static <T extends @Nullable Object> Thunk<List<T>> toList(Settings<T> settings) {
    Thunk<List<T>> all = collect(settings.withoutDefaultCapacity(), Long.MAX_VALUE);
    return Thunk.create(settings.name() + ".toList()", all::run);
  }

  public static <T extends @Nullable Object> Thunk<T> first(Settings<T> settings) {
    Thunk<T> first =
        collect(settings, 1)
            .map(
                items -> {
                  if (items.isEmpty()) {
                    throw new NoSuchElementException(settings.name() + " ended without an item");
                  }
                  return items.get(0);
                });
    for (ThrowingConsumer<? super T> action : settings.onDiscard()) {
      first = first.onDiscard(action);
    }
    return Thunk.create(settings.name() + ".first()", first::run);
  }

  /** No code of the user's is called for an item, so the emitting thread itself collects it. */
  private static <T extends @Nullable Object> Thunk<List<T>> collect(
      Settings<T> settings, long limit) {
    return Thunk.defer(
        () -> {
          Inbox<T> inbox = new Inbox<>(settings, limit);
          CollectedItems<T> gathered = new CollectedItems<>(inbox, limit);
          Thunk<List<T>> list =
              Thunk.create(
                  settings.name(),
                  callback -> {
                    callback.onCancel(gathered::abandon);
                    subscribe(inbox, callback);
                    // An interrupted thread must get back to its await, which cancels the run.
                    Thunk<@Nullable Void> drain =
                        Thunk.<@Nullable Void>defer(
                            () ->
                                gathered.fill()
                                    ? Thunk.<@Nullable Void>value(null)
                                    : inCoroutine(inbox, gathered, gathered::fill));
                    Thunk<List<T>> all = repeat(inbox, drain).map(end -> gathered.items());
                    closingOnFailure(inbox, all, gathered::abandon).run(callback);
                  });
          return list.onDiscard(items -> gathered.abandon());
        });
  }

  private static void subscribe(Inbox<?> inbox, Callback<?> callback) {
    callback.onCancel(inbox::close);
    inbox.subscribe();
  }

  private static <R extends @Nullable Object> Thunk<R> closingOnFailure(
      Inbox<?> inbox, Thunk<R> loop, Runnable first) {
    return loop.recover(
        error -> {
          first.run();
          inbox.close();
          throw error;
        });
  }

  /** Runs the step whenever there is an item, until the inbox ends, fails or is closed. */
  static Thunk<@Nullable Void> repeat(Inbox<?> inbox, Thunk<?> step) {
    return inbox
        .ready()
        .<@Nullable Void>flatMap(
            more ->
                more
                    ? step.<@Nullable Void>flatMap(done -> repeat(inbox, step))
                    : Thunk.<@Nullable Void>value(null));
  }

  /**
   * Runs a consumer of the user's in a coroutine, which keeps it off the library's thread.
   *
   * @param written the user's own code, by whose class a timeout names the coroutine
   */
  static Thunk<@Nullable Void> inCoroutine(
      Inbox<?> inbox, Object written, ThrowingRunnable consumer) {
    Callable<@Nullable Void> body =
        () -> {
          inbox.consumeOn(Thread.currentThread());
          try {
            consumer.run();
            return null;
          } finally {
            inbox.consumeOn(null);
          }
        };
    return new CoThunk<@Nullable Void>(ReusedBodyThreads.EXECUTOR, body, written);
  }

  /** The items that one run has collected. They are discarded once if nobody will receive them. */
  private static final class CollectedItems<T extends @Nullable Object> {
    private final Inbox<T> inbox;
    private final long limit;

    // Guarded by this, since a cancellation comes on any thread.
    private final List<T> items = new ArrayList<>();
    private boolean abandoned;

    CollectedItems(Inbox<T> inbox, long limit) {
      this.inbox = inbox;
      this.limit = limit;
    }

    /**
     * Empties the buffer, which a source may refill without end, and closes the inbox at the limit.
     *
     * @return false if it has stopped because this thread is interrupted
     */
    boolean fill() {
      for (Node<T> node; (node = inbox.poll()) != null; ) {
        if (add(node.takeItem()) >= limit) {
          inbox.close();
        } else if (Thread.currentThread().isInterrupted()) {
          return false;
        }
      }
      return true;
    }

    private long add(T item) {
      synchronized (this) {
        if (!abandoned) {
          items.add(item);
          return items.size();
        }
      }
      inbox.discard(item);
      return Long.MAX_VALUE;
    }

    List<T> items() {
      return Collections.unmodifiableList(items);
    }

    void abandon() {
      synchronized (this) {
        if (abandoned) {
          return;
        }
        abandoned = true;
      }
      items.forEach(inbox::discard);
    }
  }
}

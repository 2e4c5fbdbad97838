package dev.thunkify.internal.events;

import dev.thunkify.Callback;
import dev.thunkify.ThrowingConsumer;
import dev.thunkify.ThrowingRunnable;
import dev.thunkify.Thunk;
import dev.thunkify.internal.coroutine.CoThunk;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.thread.ReusedBodyThreads;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The consumers that are thunks: {@code forEach}, {@code toList} and {@code first}. Each waits for
 * an item without a thread, empties the buffer, and waits again.
 */
public final class ThunkConsumers {
  private ThunkConsumers() {}

  public static <T extends @Nullable Object> Thunk<@Nullable Void> forEach(
      Settings<T> settings, ThrowingConsumer<? super T> action) {
    return Thunk.<@Nullable Void>create(
        settings.name() + ".forEach()",
        (Callback<@Nullable Void> callback) -> {
          Inbox<T> inbox = new Inbox<>(settings, Long.MAX_VALUE);
          ThrowingRunnable drain =
              () -> {
                for (Node<T> node; (node = inbox.pollOrSpin()) != null; ) {
                  action.accept(node.takeItem());
                }
              };
          Thunk<@Nullable Void> loop = repeat(inbox, inCoroutine(inbox, action, drain));
          new WhileSubscribed<@Nullable Void>(inbox, loop).run(callback);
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

  /** Collects up to a limit. That calls no code of the user's, so the emitting thread does it. */
  private static <T extends @Nullable Object> Thunk<List<T>> collect(
      Settings<T> settings, long limit) {
    return Thunk.defer(
        () -> {
          Inbox<T> inbox = new Inbox<>(settings, limit);
          CollectedItems<T> collected = new CollectedItems<>(inbox, limit);
          // An interrupted thread leaves the work to a coroutine. It must get back to its await,
          // which cancels the run, and a source that emits on request would never let it.
          Thunk<@Nullable Void> drain =
              Thunk.<@Nullable Void>defer(
                  () ->
                      collected.fill()
                          ? Thunk.<@Nullable Void>value(null)
                          : inCoroutine(inbox, collected, collected::fill));
          Thunk<List<T>> loop = repeat(inbox, drain).map(end -> collected.items());
          Thunk<List<T>> discardingOnFailure =
              Thunk.create(
                  settings.name(),
                  callback -> {
                    callback.onCancel(collected::discard);
                    loop.recover(collected::discardAndRethrow).run(callback);
                  });
          return new WhileSubscribed<>(
              inbox, discardingOnFailure.onDiscard(items -> collected.discard()));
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
   * @param written the user's own lambda, by whose class a timeout names the coroutine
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
}

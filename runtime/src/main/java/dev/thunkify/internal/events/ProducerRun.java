package dev.thunkify.internal.events;

import dev.thunkify.events.Events;
import dev.thunkify.internal.coroutine.CoThunk;
import dev.thunkify.internal.failure.CancellationErrors;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.iteration.CancellationCheck;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The coroutine behind one use of {@link Events#produce}, and the sender that its body is given.
 * Cancelling the coroutine is the subscription's only close action.
 */
final class ProducerRun<T extends @Nullable Object> implements Events.Sender<T> {
  private final Inbox<?> inbox;
  private final ItemSink<T> sink;
  private final Run<@Nullable Void> coroutine;

  /** Whether {@link #send} has thrown a {@link CancellationException} of its own making. */
  private volatile boolean refused;

  ProducerRun(Events.Producer<T> producer, Inbox<?> inbox, ItemSink<T> sink) {
    this.inbox = inbox;
    this.sink = sink;
    Callable<@Nullable Void> body =
        () -> {
          producer.run(this);
          return null;
        };
    this.coroutine =
        AbstractThunk.<@Nullable Void>open(
            new CoThunk<@Nullable Void>(null, body, producer), inbox.scope(), null);
  }

  void start() {
    inbox.producerBegins(coroutine);
    inbox.sourceCalls.addCloseAction(coroutine::cancel);
    // This may be a library's thread, whose inheritable thread-locals the body must not take.
    Driver.carryOnNow(
        Driver.launch(
            coroutine,
            null,
            (ended, driver) -> {
              inbox.producerEnded(withoutRefusals(ended.ending().error), ended.ending().earlier());
              return Next.NOTHING;
            }));
  }

  /** A fork that was refused has failed, but only because the consumer left. */
  private @Nullable Throwable withoutRefusals(@Nullable Throwable error) {
    return error != null && refused
        ? CancellationErrors.remove(error, List.of(), List.of(), false)
        : error;
  }

  @Override
  public void send(T item) throws InterruptedException {
    try {
      sendOrDiscard(item);
    } catch (Exception stopped) {
      // The waits never fail, so this is the exception of an interrupt or a cancellation.
      throw Failures.<InterruptedException>rethrow(stopped);
    }
  }

  private void sendOrDiscard(T item) throws Exception {
    try {
      CancellationCheck.check();
    } catch (Throwable stopped) {
      sink.discard(item);
      throw stopped;
    }
    if (!sendAsListener(item)) {
      throw refusal();
    }
  }

  /** A body may hand its sender to a library as a listener. */
  private boolean sendAsListener(T item) throws Exception {
    int[] mark = ListenerCall.enter();
    try {
      return sink.send(item);
    } finally {
      ListenerCall.leave(mark);
    }
  }

  private RuntimeException refusal() throws Exception {
    if (coroutine.hasEnded() && !coroutine.isCancelled() && !inbox.isClosed()) {
      return new IllegalStateException(
          "send was called after the body of "
              + inbox.settings.name()
              + " had ended. Let the body wait for the threads that send");
    }
    // The body must meet its cancellation as it would in an await, which takes the interrupt back
    // so that finally blocks can block. The thread that closed may not have cancelled it yet.
    coroutine.cancel();
    CancellationCheck.check();
    refused = true;
    return new CancellationException("The consumer of " + inbox.settings.name() + " has left");
  }
}

package dev.thunkify.internal.events;

import dev.thunkify.ThrowingRunnable;
import dev.thunkify.events.Emitter;
import dev.thunkify.internal.failure.Failures;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The emitter that a source is given. A mistake in its use fails the events, and is not thrown. */
final class InboxEmitter<T extends @Nullable Object> implements Emitter<T> {
  private final Inbox<?> inbox;
  private final ItemSink<T> sink;

  InboxEmitter(Inbox<?> inbox, ItemSink<T> sink) {
    this.inbox = inbox;
    this.sink = sink;
  }

  @Override
  public boolean emit(T item) {
    int[] mark = ListenerCall.enter();
    try {
      return sink.emit(item);
    } finally {
      ListenerCall.leave(mark);
    }
  }

  @Override
  public void end() {
    finish(null);
  }

  @Override
  public void fail(Throwable error) {
    finish(
        error != null
            ? error
            : new NullPointerException(
                name()
                    + " reported a failure without an exception. An adapter can make one from the"
                    + " other arguments of the failure method"));
  }

  private void finish(@Nullable Throwable error) {
    int[] mark = ListenerCall.enter();
    try {
      inbox.finish(error);
    } finally {
      ListenerCall.leave(mark);
    }
  }

  @Override
  public void failIfThrows(ThrowingRunnable code) {
    Failures.runOrFail(code, this::failWithThrown);
  }

  private void failWithThrown(Throwable error) {
    int[] mark = ListenerCall.enter();
    try {
      inbox.failWithThrown(error, /* beatsEnd= */ false);
    } finally {
      ListenerCall.leave(mark);
    }
  }

  @Override
  public void onClose(Runnable unsubscribe) {
    if (unsubscribe == null) {
      finish(nullGivenTo("onClose"));
    } else {
      inbox.sourceCalls.addCloseAction(unsubscribe);
    }
  }

  @Override
  public void onDemand(LongConsumer request) {
    if (request == null) {
      finish(nullGivenTo("onDemand"));
    } else if (!inbox.sourceCalls.setRequest(request)) {
      finish(new IllegalStateException(name() + " called onDemand twice. Call it once"));
    }
  }

  private Throwable nullGivenTo(String method) {
    return new NullPointerException(name() + " gave its emitter a null action for " + method);
  }

  private String name() {
    return inbox.settings.name();
  }
}

package dev.thunkify.internal.events;

import dev.thunkify.events.Emitter;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The subscriber behind {@code Events.from}. The rules named here are those of the Reactive Streams
 * specification.
 */
public final class EmittingSubscriber<T> implements Flow.Subscriber<T> {
  private final Emitter<T> emitter;
  private final AtomicBoolean subscribed = new AtomicBoolean();

  /** A publisher that has ended is not cancelled (rules 2.3 and 2.4). */
  private volatile boolean ended;

  public EmittingSubscriber(Emitter<T> emitter) {
    this.emitter = emitter;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    refuseNull(subscription, "subscription");
    if (subscribed.getAndSet(true)) {
      subscription.cancel(); // Rule 2.5
      return;
    }
    emitter.onClose(
        () -> {
          if (!ended) {
            subscription.cancel();
          }
        });
    emitter.onDemand(subscription::request);
  }

  @Override
  public void onNext(T item) {
    refuseNull(item, "item");
    emitter.emit(item);
  }

  @Override
  public void onError(Throwable error) {
    ended = true;
    refuseNull(error, "error");
    emitter.fail(error);
  }

  @Override
  public void onComplete() {
    ended = true;
    emitter.end();
  }

  /** Rule 2.13 demands the throw, after which the publisher need not signal anything more. */
  private void refuseNull(Object argument, String what) {
    if (argument == null) {
      NullPointerException error = new NullPointerException("A publisher signalled a null " + what);
      emitter.fail(error);
      throw error;
    }
  }
}

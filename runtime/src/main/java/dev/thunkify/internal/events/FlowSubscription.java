package dev.thunkify.internal.events;

import dev.thunkify.Thunk;
import dev.thunkify.internal.events.Buffer.Node;
import dev.thunkify.internal.failure.Failures;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The consumer that is a {@link Flow.Subscriber}. One run makes all signals after the first, so
 * they never overlap and all have the subscriber's context. The rules named here are those of the
 * Reactive Streams specification.
 */
public final class FlowSubscription<T extends @Nullable Object> implements Flow.Subscription {
  private final Inbox<T> inbox;
  private final AtomicLong demand = new AtomicLong();

  /** Null after a cancellation or the last signal, so that it can be collected (rule 3.13). */
  private volatile Flow.@Nullable Subscriber<? super T> subscriber;

  /** The failure that the subscriber is to hear. A broken rule replaces that of the source. */
  private volatile @Nullable Throwable failure;

  public FlowSubscription(Settings<T> settings, Flow.Subscriber<? super T> subscriber) {
    this.inbox = new Inbox<>(settings, Long.MAX_VALUE);
    this.subscriber = subscriber;
  }

  public void start() {
    signal(target -> target.onSubscribe(this));
    inbox.subscribe();
    Thunk<@Nullable Void> requested = inbox.until(() -> demand.get() > 0 || !inbox.hasItem());
    Thunk<@Nullable Void> deliver = ThunkConsumers.inCoroutine(inbox, this, this::deliver);
    ThunkConsumers.repeat(inbox, requested.<@Nullable Void>flatMap(woken -> deliver))
        .recover(this::failUnlessFailed)
        .<@Nullable Void>flatMap(left -> inbox.over())
        .<@Nullable Void>flatMap(
            over ->
                subscriber == null
                    ? Thunk.<@Nullable Void>value(null)
                    : ThunkConsumers.inCoroutine(inbox, this, this::signalEnd))
        .run(
            (noThread, end) -> {
              // The run fails only if the last signal could get no thread, and is then made here.
              inbox.reportUnreceivedFailures();
              if (noThread != null) {
                failUnlessFailed(noThread);
                signalEnd();
              }
            });
  }

  private void deliver() {
    for (Node<T> node; demand.get() > 0 && (node = inbox.pollOrSpin()) != null; ) {
      T item = node.takeItem();
      demand.decrementAndGet();
      if (item == null) {
        inbox.discard(item);
        failAtOnce(
            new NullPointerException(
                inbox.settings.name() + " emitted null, which a Flow.Publisher must not pass on"));
      } else if (!signal(target -> target.onNext(item))) {
        inbox.discard(item);
      }
    }
  }

  private @Nullable Void failUnlessFailed(Throwable error) {
    if (failure == null) {
      failure = error;
    }
    inbox.close();
    return null;
  }

  private void signalEnd() {
    Throwable error = failure;
    signal(error == null ? Flow.Subscriber::onComplete : target -> target.onError(error));
    subscriber = null;
  }

  /** Says whether the subscriber was called. One that throws has cancelled (rule 2.13). */
  private boolean signal(Consumer<Flow.Subscriber<? super T>> call) {
    Flow.Subscriber<? super T> target = subscriber;
    if (target == null) {
      return false;
    }
    try {
      call.accept(target);
    } catch (Throwable error) {
      cancel();
      Failures.report(error);
    }
    return true;
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      failAtOnce(new IllegalArgumentException("A request must be positive (rule 3.9): " + count));
    } else if (demand.getAndAccumulate(count, FlowSubscription::saturatedSum) == 0) {
      inbox.wakeConsumer();
    }
  }

  private static long saturatedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  private void failAtOnce(Throwable error) {
    failure = error;
    inbox.close();
  }

  @Override
  public void cancel() {
    subscriber = null;
    inbox.close();
  }
}

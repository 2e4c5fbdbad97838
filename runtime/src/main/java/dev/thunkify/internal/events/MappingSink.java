package dev.thunkify.internal.events;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.ThrowingFunction;
import dev.thunkify.internal.failure.Failures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link dev.thunkify.events.Events#map}, for one subscription. */
final class MappingSink<T extends @Nullable Object, U extends @Nullable Object>
    implements ItemSink<T> {
  /** The downstream's {@code emit} or {@code send}. */
  @FunctionalInterface
  private interface Delivery<U extends @Nullable Object, X extends Exception> {
    boolean deliver(U item) throws X;
  }

  private final Inbox<?> inbox;

  /** The actions that were given to {@code onDiscard} before {@code map}. */
  private final List<ThrowingConsumer<? super T>> onDiscard;

  private final ThrowingFunction<? super T, ? extends U> function;
  private final ItemSink<U> downstream;

  MappingSink(
      Inbox<?> inbox,
      List<ThrowingConsumer<? super T>> onDiscard,
      ThrowingFunction<? super T, ? extends U> function,
      ItemSink<U> downstream) {
    this.inbox = inbox;
    this.onDiscard = onDiscard;
    this.function = function;
    this.downstream = downstream;
  }

  @Override
  public boolean emit(T item) {
    return this.<RuntimeException>mapInto(downstream::emit, item);
  }

  @Override
  public boolean send(T item) throws Exception {
    return this.<Exception>mapInto(downstream::send, item);
  }

  private <X extends Exception> boolean mapInto(Delivery<U, X> delivery, T item) throws X {
    if (!inbox.isOpen()) {
      inbox.refuse(this, item);
      return false;
    }
    U mapped;
    try {
      mapped = inbox.scope().<U>call(() -> function.apply(item));
    } catch (Throwable error) {
      inbox.failWithThrown(error, /* beatsEnd= */ false);
      return false;
    }
    return delivery.deliver(mapped);
  }

  @Override
  public void discard(T item) {
    for (ThrowingConsumer<? super T> action : onDiscard) {
      inbox.scope().<T>discard(action, item);
    }
    if (onDiscard.isEmpty() && downstream.hasDiscardAction()) {
      // The only way to release this item is to map it first.
      inbox.scope().cleanUp(() -> mapAndDiscard(item));
    }
  }

  private void mapAndDiscard(T item) {
    try {
      downstream.discard(function.apply(item));
    } catch (Throwable error) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  @Override
  public boolean hasDiscardAction() {
    return !onDiscard.isEmpty() || downstream.hasDiscardAction();
  }
}

package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Operation;
import dev.thunkify.internal.failure.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The run of one operation, which is also the callback that the operation is given. */
public class Call<T extends @Nullable Object> extends Run<T> implements Callback<T> {
  private final @Nullable Disposal discard;

  /** The last value that came too late. Guarded by this. */
  private @Nullable Ending<T> late;

  /** Makes a call that {@link #perform} is to start, or that is under way already. */
  public Call(@Nullable Disposal discard) {
    this.discard = discard;
  }

  /** A call that the driver is to start. The others stay smaller without its field. */
  public static final class Unstarted<T extends @Nullable Object> extends Call<T> {
    private @Nullable Operation<T> operation;

    Unstarted(Operation<T> operation, @Nullable Disposal discard) {
      super(discard);
      this.operation = operation;
    }

    @Override
    public @Nullable Run<?> start() {
      Operation<T> given = requireNonNull(operation);
      operation = null;
      perform(given);
      return null;
    }
  }

  @Override
  public @Nullable Run<?> start() {
    return null;
  }

  public final void perform(Operation<T> operation) {
    if (!isCancelled()) {
      try {
        operation.start(this);
      } catch (Throwable error) {
        complete(Ending.failure(error));
      }
    }
  }

  @Override
  public void done(@Nullable Throwable error, @Nullable T value) {
    if (error == null && discard == null) {
      completeWithValue(value);
      return;
    }
    Ending<T> result = error == null ? Ending.success(value, discard) : Ending.failure(error);
    if (!complete(result)) {
      discardLate(result);
    }
  }

  @Override
  public void fail(Throwable error) {
    done(
        error != null ? error : new NullPointerException("The operation failed with a null error"),
        null);
  }

  @Override
  public void onCancel(Runnable action) {
    whenCancelled(requireNonNull(action, "action"));
  }

  public final void completeWith(Plan<T> thunk) {
    Delegation<T> delegate = new Delegation<>(this, thunk.open(discard));
    whenCancelled(delegate);
    Driver.start(delegate.inner, delegate);
  }

  /** An operation that reports one object twice must not have it closed twice, or while in use. */
  public final void discardLate(Ending<T> result) {
    if (result.discard == null) {
      return;
    }
    synchronized (this) {
      if ((hasEnded() && sameValue(result(), result)) || sameValue(late, result)) {
        return;
      }
      late = result;
    }
    result.discard();
  }

  private static boolean sameValue(@Nullable Ending<?> earlier, Ending<?> result) {
    return earlier != null && earlier.succeeded() && earlier.value() == result.value();
  }

  @Override
  public void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {
    List<Delegation<?>> delegates = new ArrayList<>();
    for (Runnable action : actions) {
      if (action instanceof Delegation<?> delegate) {
        delegates.add(delegate);
        others.add(delegate.inner);
      } else {
        Failures.guard(action);
      }
    }
    Ending<?> result = Delegation.await(this, delegates);
    if (result != null) {
      endAndPropagate(result.as());
    }
  }
}

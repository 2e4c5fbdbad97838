package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Operation;
import dev.thunkify.ThrowingRunnable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps cancel actions back while an operation starts: {@link Operation#cancellableOnceStarted}.
 */
public final class StartingCallback<T extends @Nullable Object> implements Callback<T> {
  final Callback<T> target;

  /** Null once they have been passed on. Guarded by this. */
  private @Nullable List<Runnable> heldBack = new ArrayList<>(0);

  private StartingCallback(Callback<T> target) {
    this.target = target;
  }

  /** Wraps an operation. */
  public record Around<T extends @Nullable Object>(Operation<T> operation) implements Operation<T> {
    @Override
    public void start(Callback<T> callback) throws Throwable {
      StartingCallback<T> starting = new StartingCallback<>(callback);
      try {
        operation.start(starting);
      } finally {
        starting.passOn();
      }
    }
  }

  private void passOn() {
    List<Runnable> actions;
    synchronized (this) {
      actions = requireNonNull(heldBack);
      heldBack = null;
    }
    actions.forEach(target::onCancel);
  }

  @Override
  public void done(@Nullable Throwable error, @Nullable T value) {
    target.done(error, value);
  }

  @Override
  public void fail(Throwable error) {
    target.fail(error);
  }

  @Override
  public void failIfThrows(ThrowingRunnable code) {
    target.failIfThrows(code);
  }

  @Override
  public void onCancel(Runnable action) {
    requireNonNull(action, "action");
    synchronized (this) {
      if (heldBack != null) {
        heldBack.add(action);
        return;
      }
    }
    target.onCancel(action);
  }
}

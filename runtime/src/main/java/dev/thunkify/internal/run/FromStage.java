package dev.thunkify.internal.run;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#from} and {@link Thunk#observe}: waits for a stage that is already under way. */
public final class FromStage<T extends @Nullable Object> extends AbstractThunk<T> {
  private final CompletionStage<? extends T> stage;
  private final boolean cancels;

  public FromStage(CompletionStage<? extends T> stage, boolean cancels) {
    this.stage = stage;
    this.cancels = cancels;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    Call<T> call = new Call<>("a CompletionStage", null, scope, disposal);
    // The stage is running whether or not this run ever starts, so listen and register its
    // cancellation now.
    if (cancels) {
      call.onCancel(this::cancelStage);
    }
    try {
      var unused =
          stage.handle(
              (value, error) -> {
                call.done(error == null ? null : Failures.unwrap(error), value);
                return null;
              });
    } catch (Throwable error) {
      call.fail(error);
    }
    return call;
  }

  private void cancelStage() {
    try {
      (stage instanceof Future<?> future ? future : stage.toCompletableFuture()).cancel(true);
    } catch (UnsupportedOperationException ignored) {
      // A stage need not be cancellable. The run ends all the same.
    }
  }

  @Override
  protected void describe(Description description) {
    description.add(cancels ? "from(stage)" : "observe(stage)");
  }
}

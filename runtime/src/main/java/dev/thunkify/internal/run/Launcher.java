package dev.thunkify.internal.run;

import dev.thunkify.Callback;
import dev.thunkify.internal.failure.Failures;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Starts a run and hands its result to code that does not block for it. */
public final class Launcher {
  private Launcher() {}

  public static <T extends @Nullable Object> void toCallback(Run<T> run, Callback<T> callback) {
    callback.onCancel(run::cancel);
    Driver.start(
        run,
        child -> {
          Ending<?> result = child.result();
          Throwable error =
              result.cancelled
                  ? Failures.suppress(
                      new CancellationException("The run was cancelled"), result.error)
                  : result.error;
          Failures.guard(() -> callback.done(error, result.<T>as().value()));
          return null;
        });
  }

  public static <T extends @Nullable Object> CompletableFuture<T> toFuture(Run<T> run) {
    CompletableFuture<T> future = new CompletableFuture<>();
    Driver.start(
        run,
        child -> {
          Ending<?> result = child.result();
          if (!offer(result.as(), future)) {
            Throwable unheard = result.cancel().error;
            if (unheard != null) {
              Failures.report(unheard);
            }
          }
          return null;
        });
    if (!run.hasEnded()) {
      // Whoever else completes the future, by cancel or by orTimeout, has given up on the run.
      var unused =
          future.handle(
              (value, error) -> {
                run.cancel();
                return null;
              });
    }
    return future;
  }

  private static <T extends @Nullable Object> boolean offer(
      Ending<T> result, CompletableFuture<T> future) {
    if (result.cancelled) {
      return false;
    }
    return result.error == null
        ? future.complete(result.value())
        : future.completeExceptionally(result.error);
  }
}

package dev.thunkify.internal.run;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Starts a run and hands its ending to code that does not block for it. */
public final class Launcher {
  private Launcher() {}

  static <T extends @Nullable Object> void toCallback(Thunk<T> thunk, Callback<T> callback) {
    ScopedThunk<T> root = ScopedThunk.here(thunk);
    Scope scope = root.scope();
    Run<T> run = root.open();
    callback.onCancel(() -> cancel(run, scope));
    Driver.carryOnNow(
        Driver.launch(
            run,
            scope,
            (child, driver) -> {
              Ending<T> ending = child.ending().as();
              Throwable error =
                  ending.isCancelled()
                      ? Suppression.suppress(
                          new CancellationException("The run was cancelled"), ending.failures())
                      : ending.error;
              scope.guard(() -> callback.done(error, ending.value()));
              return Next.NOTHING;
            }));
  }

  public static <T extends @Nullable Object> CompletableFuture<T> toFuture(Thunk<T> thunk) {
    ScopedThunk<T> root = ScopedThunk.here(thunk);
    Scope scope = root.scope();
    Run<T> run = root.open();
    CompletableFuture<T> future = new CompletableFuture<>();
    Driver.carryOnNow(
        Driver.launch(
            run,
            scope,
            (child, driver) -> {
              scope.guard(() -> deliver(child.ending().as(), future));
              return Next.NOTHING;
            }));
    if (!run.hasEnded()) {
      cancelWhenCompleted(future, run, scope);
    }
    return future;
  }

  /** Whoever else completes the future, by cancel or by orTimeout, has given up on the run. */
  public static void cancelWhenCompleted(CompletableFuture<?> future, Run<?> run, Scope scope) {
    var unused =
        future.handle(
            (value, error) -> {
              if (!run.hasEnded()) {
                cancel(run, scope);
              }
              return null;
            });
  }

  /** Starts a run whose ending nobody will receive. */
  public static void detach(Thunk<?> thunk) {
    ScopedThunk<?> root = ScopedThunk.here(thunk);
    detach(root, root.scope());
  }

  /** Does the same in a given scope, on a thread that is only borrowed, such as a library's. */
  public static void detachIn(Scope scope, Thunk<?> thunk) {
    detach(new ScopedThunk<>(thunk, scope), null);
  }

  private static void detach(ScopedThunk<?> root, @Nullable Scope starting) {
    Scope scope = root.scope();
    Driver.carryOnNow(
        Driver.launch(
            root.open(),
            starting,
            (child, driver) -> {
              scope.guard(() -> child.ending().abandon());
              return Next.NOTHING;
            }));
  }

  private static void cancel(Run<?> run, Scope scope) {
    NestingLimit.enter(() -> scope.clock.run(run::cancel));
  }

  private static <T extends @Nullable Object> void deliver(
      Ending<T> ending, CompletableFuture<T> future) {
    boolean received =
        !ending.isCancelled()
            && (ending.error == null
                ? future.complete(ending.value())
                : future.completeExceptionally(ending.error));
    if (!received) {
      ending.abandon();
    }
  }
}

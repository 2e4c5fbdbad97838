package dev.thunkify.internal.coroutine;

import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Call;
import dev.thunkify.internal.run.Create;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Parent;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Blocks a thread for a run, and turns an interrupt or a cancelled coroutine into cancellation. */
public final class Awaiter<T extends @Nullable Object> implements Parent {
  private final Thread thread = Thread.currentThread();
  private final Run<T> run;

  /** The interrupt status is kept here during the wait, since parking needs it clear. */
  private boolean interrupted;

  private Awaiter(Run<T> run) {
    this.run = run;
  }

  public static <T extends @Nullable Object> T join(Thunk<T> thunk) {
    try {
      return await(thunk, true);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new CompletionException(checked);
    }
  }

  public static <T extends @Nullable Object> T await(Thunk<T> thunk, boolean keepInterrupt)
      throws Exception {
    boolean wanted = !Thread.currentThread().isInterrupted() && Coroutine.cancelled() == null;
    Awaiter<T> awaiter;
    if (wanted && thunk instanceof Create<T> created) {
      // The usual case needs no driver, and no awaiter if the callback fires at once.
      Call<T> call = new Call<>(null);
      call.perform(created.operation);
      T value = call.bareValue();
      if (value != null) {
        return value;
      }
      awaiter = new Awaiter<>(call);
    } else if (wanted && thunk instanceof Ending<T> known && known.succeeded()) {
      return known.value();
    } else {
      awaiter = new Awaiter<>(Plan.open(thunk, null));
      awaiter.start();
    }
    awaiter.block();
    return awaiter.unwrap(keepInterrupt);
  }

  private void start() {
    cancelIfUnwanted();
    Coroutine<?> coroutine = Coroutine.current();
    if (coroutine == null) {
      Driver.drive(run, run.start(), this);
    } else {
      coroutine.drive(run, this);
    }
  }

  public void cancelIfUnwanted() {
    interrupted |= Thread.interrupted();
    if (interrupted || Coroutine.cancelled() != null) {
      run.cancel();
    }
  }

  private void block() {
    run.parent = this;
    run.watch();
    // The check comes before each park: an operation may have swallowed the interrupt.
    for (cancelIfUnwanted(); !run.hasEnded(); cancelIfUnwanted()) {
      try {
        if (!Driver.catchUp()) {
          LockSupport.park(run);
        }
      } catch (StackOverflowError tooDeepToPark) {
        run.cancel();
        throw tooDeepToPark;
      }
    }
  }

  @Override
  public @Nullable Run<?> childEnded(Run<?> child) {
    LockSupport.unpark(thread);
    return null;
  }

  private T unwrap(boolean keepInterrupt) throws Exception {
    Coroutine<?> cancelled = Coroutine.cancelled();
    if (cancelled != null && run.isCancellable()) {
      cancelled.withdrawInterrupt();
      throw Failures.suppress(
          new CancellationException("The coroutine was cancelled"), run.result().cancel().error);
    }
    if (interrupted && (keepInterrupt || !run.isCancelled())) {
      thread.interrupt();
    }
    T value = run.bareValue();
    return value != null ? value : valueOf(run.result());
  }

  private static <T extends @Nullable Object> T valueOf(Ending<T> result) throws Exception {
    if (result.cancelled) {
      throw Failures.suppress(new InterruptedException(), result.error);
    }
    if (result.error != null) {
      Failures.markAwaited(result.error);
      throw Failures.<Exception>rethrow(result.error);
    }
    return result.value();
  }
}

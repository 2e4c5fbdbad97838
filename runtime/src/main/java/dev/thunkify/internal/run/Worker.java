package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.context.UserCode;
import dev.thunkify.internal.run.Driver.Position;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.InterruptGate;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A thread of the runtime's, for as long as it performs a scheduled start. While it calls users'
 * code for a run, cancelling that run interrupts it.
 *
 * <p>An operation may ignore the interrupt and keep the thread, and the cancelled run must end all
 * the same. So a second worker is asked to continue the driver's loop from the same position.
 * Whichever thread is free first continues, and the other does nothing more.
 */
final class Worker implements InterruptGate.Owner {
  private final InterruptGate gate = InterruptGate.begin(this);

  // The driver's position. Registering this worker with a run publishes them.
  private @Nullable Run<?> top;
  private @Nullable Position saved;

  /** The run whose code is being called. Set before registering, and cleared under the lock. */
  private @Nullable Run<?> serving;

  /** Whether the current call has been interrupted. Guarded by this. */
  private boolean interrupted;

  /** The second worker's job. Guarded by this during a call, and the thread's own after it. */
  private @Nullable Resumption replacement;

  void notePosition(Run<?> top, @Nullable Position saved) {
    this.top = top;
    this.saved = saved;
  }

  /** Calls the code, or throws {@link CancellationException} if the run has been cancelled. */
  <R extends @Nullable Object> R call(Run<?> run, Scope scope, UserCode<R> code) throws Throwable {
    Thread.interrupted(); // Clean-up that this worker did for an earlier run may have left one.
    serving = run;
    try {
      if (!run.register(state -> state.withWorker(this))) {
        throw new CancellationException();
      }
      return scope.callOnOwnThread(code);
    } finally {
      stopServing();
      Thread.interrupted(); // The next run must not get an interrupt that was meant for this one.
    }
  }

  private synchronized void stopServing() {
    serving = null;
    if (interrupted) {
      interrupted = false;
      gate.clear();
      if (replacement != null && replacement.cancel()) {
        replacement = null; // This thread was free first.
      }
    }
  }

  /** Interrupts the thread, unless it has already left the code of that run. */
  synchronized void interruptIfServing(Run<?> run) {
    if (serving == run) {
      interrupted = true;
      gate.interrupt();
      // Only a call can end while its code still runs. Any other run needs its function's result.
      // The job has no step of its own: NOTHING makes the loop watch the call and move up.
      if (run instanceof Call<?> call) {
        Position position = new Position(run, requireNonNull(top), saved);
        Resumption job =
            new Resumption(position, call.scope, ElasticPool.STARTS, driver -> Next.NOTHING);
        Throwable noThread = job.after(0);
        replacement = noThread == null ? job : null;
      }
    }
  }

  /** Says whether a second worker has taken over, so that this one must stop driving. */
  boolean wasReplaced() {
    return replacement != null;
  }

  @Override
  public synchronized boolean isCancelled() {
    return interrupted;
  }

  void end() {
    gate.end();
  }
}

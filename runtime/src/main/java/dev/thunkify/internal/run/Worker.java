package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.context.UserCode;
import dev.thunkify.internal.run.Driver.Bookmark;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.InterruptGate;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A worker's thread, which the cancellation of a run interrupts while it calls that run's code. An
 * operation may be deaf to that, so its start is not waited for: the walk is offered to another
 * worker, and goes on with whichever is free first.
 */
final class Worker implements InterruptGate.Owner {
  private final InterruptGate gate = InterruptGate.begin(this);

  // Where the walk is. Attaching this worker to a run publishes them.
  private @Nullable Run<?> top;
  private @Nullable Bookmark bookmark;

  // Guarded by this. The worker reads handOver after it has left the lock.
  private @Nullable Run<?> served;
  private boolean revoked;
  private @Nullable Resumption handOver;

  void note(Run<?> top, @Nullable Bookmark bookmark) {
    this.top = top;
    this.bookmark = bookmark;
  }

  <R extends @Nullable Object> R call(Run<?> run, Scope scope, UserCode<R> code) throws Throwable {
    Thread.interrupted(); // Clean-up that this worker did for an earlier run may have left one.
    served = run;
    try {
      if (!run.attach(null, this, null)) {
        throw new CancellationException();
      }
      return scope.callOnOwnThread(code);
    } finally {
      synchronized (this) {
        served = null;
        if (revoked) {
          revoked = false;
          gate.forget();
          handOver = handOver == null || handOver.cancel() ? null : handOver;
        }
      }
      Thread.interrupted(); // The next run must not suffer from what this one's code did.
    }
  }

  synchronized void revoke(Run<?> run) {
    if (served == run) {
      revoked = true;
      gate.interrupt();
      if (run instanceof Call) {
        Bookmark place = new Bookmark(run, requireNonNull(top), bookmark);
        Resumption job = new Resumption(place, ElasticPool.STARTS, driver -> null);
        handOver = job.after(0) == null ? job : null;
      }
    }
  }

  boolean isHandedOver() {
    return handOver != null;
  }

  @Override
  public synchronized boolean isCancelled() {
    return revoked;
  }

  void end() {
    gate.end();
  }
}

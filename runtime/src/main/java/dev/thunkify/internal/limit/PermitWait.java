package dev.thunkify.internal.limit;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Resumption;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.InterruptGate;
import org.jspecify.annotations.Nullable;

/**
 * One wait for a permit. It ends on a thread on which its parent may start the limited thunk. It
 * may have got a permit even if it ends cancelled, and the parent must then give that back.
 */
final class PermitWait extends Run<@Nullable Void> {
  private final Permits permits;
  private final Thunk<?> limited;
  private final Scope scope;
  private final @Nullable Thread home = Driver.home();

  /** Whoever performs this job or cancels it ends the run. */
  private final Resumption handOver;

  private volatile boolean granted;

  PermitWait(Permits permits, Thunk<?> limited, Scope scope) {
    this.permits = permits;
    this.limited = limited;
    this.scope = scope;
    this.handOver = new Resumption(this, scope, ElasticPool.STARTS, worker -> finish());
  }

  boolean hasPermit() {
    return granted;
  }

  /** Called under the lock of the permits. */
  void grant() {
    granted = true;
  }

  @Override
  protected Next start(Driver driver) {
    return !permits.join(this) && handOver.cancel() ? finish() : Next.NOTHING;
  }

  /** Goes on after {@link #grant}. The thread is that of the run which gave the permit back. */
  void wake() {
    if (!mayStartHere()) {
      Throwable noThread = handOver.after(0);
      if (noThread != null) {
        Driver.carryOn(end(Ending.<@Nullable Void>failure(noThread)));
      }
    } else if (handOver.cancel()) {
      Driver.carryOn(finish());
    }
  }

  /**
   * Only the thread that began the wait may start the thunk in place, and not while it runs a body
   * or is a worker: cancelling that other work would interrupt the start.
   */
  private boolean mayStartHere() {
    Thread thread = Thread.currentThread();
    return thread == home
        && !thread.isInterrupted()
        && InterruptGate.current() == null
        && Clock.current() == scope.clock;
  }

  private Next finish() {
    return end(Ending.<@Nullable Void>success(null, null));
  }

  @Override
  protected void stop(Cancellation cancellation) {
    // Leaving comes first. After it, no thread can grant a permit that the parent would miss.
    permits.leave(this);
    if (handOver.cancel()) {
      cancellation.then(this::finish);
    }
  }

  @Override
  protected void summarize(PendingSummary summary) {
    summary.count("a permit for " + Description.brief(limited), 1);
  }
}

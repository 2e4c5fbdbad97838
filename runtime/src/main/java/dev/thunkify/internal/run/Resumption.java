package dev.thunkify.internal.run;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Driver.Position;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Job;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A job that continues a run on one of the runtime's threads, now or after a delay. */
public final class Resumption extends Job {
  /** How many parents {@link #offerToCaller} follows before it gives up. */
  private static final int MAX_HEIGHT = 1000;

  private final Position position;
  private final boolean onWorker;
  private final Function<Driver, Next> step;
  private boolean begun;

  /**
   * Makes a job that is yet to be scheduled.
   *
   * @param step what the run does on that thread
   */
  public Resumption(Run<?> run, Scope scope, ElasticPool pool, Function<Driver, Next> step) {
    this(new Position(run, run, null), scope, pool, step);
  }

  Resumption(Position position, Scope scope, ElasticPool pool, Function<Driver, Next> step) {
    super(pool, scope.clock);
    this.position = position;
    this.onWorker = pool == ElasticPool.STARTS;
    this.step = step;
  }

  /**
   * Schedules the job.
   *
   * @return null, or the error if no thread can be had, in which case the job is cancelled
   */
  public @Nullable Throwable after(long nanos) {
    try {
      schedule(nanos);
      return null;
    } catch (Throwable noThread) {
      return cancel() ? noThread : null;
    }
  }

  @Override
  protected void perform() {
    Worker worker = onWorker ? new Worker() : null;
    try {
      Driver driver = new Driver(null, null, worker);
      begun = true;
      driver.drive(position.current(), position.top(), position.earlier(), step.apply(driver));
    } finally {
      if (worker != null) {
        worker.end();
      }
    }
  }

  @Override
  protected boolean mayRepeat() {
    return !begun;
  }

  @Override
  protected void delayed() {
    offerToCaller(this, position.current());
  }

  /** Offers a job to the thread that waits for the run's tree, if there is one. */
  public static void offerToCaller(Job job, Run<?> run) {
    Parent above = run.parent;
    for (int height = 0; height < MAX_HEIGHT && above != null; height++) {
      if (above instanceof BlockedThread caller) {
        caller.offer(job);
        return;
      }
      // These reads race with the tree's end, after which the job has nothing left to do.
      above =
          above instanceof Run<?> parent
              ? parent.parent
              : above instanceof Delegation<?> delegation ? delegation.call.parent : null;
    }
  }
}

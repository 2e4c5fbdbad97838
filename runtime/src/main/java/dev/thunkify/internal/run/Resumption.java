package dev.thunkify.internal.run;

import dev.thunkify.internal.run.Driver.Bookmark;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Job;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Goes on with a run on one of the runtime's threads. */
public final class Resumption extends Job {
  /** No tree that a thread waits for is searched deeper than this for that thread. */
  private static final int MAX_HEIGHT = 1000;

  private final Bookmark place;
  private final boolean onWorker;
  private final Function<Driver, @Nullable Run<?>> step;
  private boolean begun;

  /**
   * Makes a job that is yet to be scheduled.
   *
   * @param step what the run does then; it returns the driver's next step
   */
  public Resumption(Run<?> run, ElasticPool pool, Function<Driver, @Nullable Run<?>> step) {
    this(new Bookmark(run, run, null), pool, step);
  }

  Resumption(Bookmark place, ElasticPool pool, Function<Driver, @Nullable Run<?>> step) {
    super(pool);
    this.place = place;
    this.onWorker = pool == ElasticPool.STARTS;
    this.step = step;
  }

  /** Schedules it. Returns what went wrong if no thread can be had, and then it is cancelled. */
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
      driver.drive(place.run(), place.top(), place.earlier(), step.apply(driver));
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
    offerToCaller(this, place.run());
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

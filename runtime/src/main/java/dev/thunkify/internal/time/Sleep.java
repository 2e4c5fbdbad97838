package dev.thunkify.internal.time;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Resumption;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Timer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** {@link dev.thunkify.Thunks#sleep}. Its value is null. */
public final class Sleep<T extends @Nullable Object> extends AbstractThunk<T> {
  private final Duration time;

  public Sleep(Duration time) {
    this.time = time;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    Ending<T> woken = Ending.success(null, disposal);
    return new Run<T>() {
      /**
       * The thread that performs this job ends the run, or else the one that cancels it in time.
       */
      private final Resumption alarm =
          new Resumption(this, scope, ElasticPool.SLEEPS, driver -> end(woken));

      @Override
      protected Next start(Driver driver) {
        long nanos = Timer.nanos(time);
        if (nanos == 0) {
          return alarm.cancel() ? end(woken) : Next.NOTHING;
        }
        Throwable noThread = alarm.after(nanos);
        return noThread == null ? Next.NOTHING : end(Ending.failure(noThread));
      }

      @Override
      protected void stop(Cancellation cancellation) {
        if (alarm.cancel()) {
          cancellation.then(() -> end(Ending.cancelled(null)));
        }
      }

      @Override
      protected void summarize(PendingSummary summary) {
        summary.count(Sleep.this.toString(), 1);
      }
    };
  }

  @Override
  protected void describe(Description description) {
    description.add("sleep(" + Description.of(time) + ")");
  }
}

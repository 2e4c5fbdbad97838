package dev.thunkify.internal.time;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Resumption;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Job;
import dev.thunkify.internal.thread.Timer;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#timeout}. The expiry cancels the source alone, never anything above it. */
public final class Timeout<T extends @Nullable Object> extends AbstractThunk<T> {
  private static final int ROOM_TO_CANCEL = 64 * 1024;

  private final Thunk<T> source;
  private final Duration limit;

  public Timeout(Thunk<T> source, Duration limit) {
    this.source = source;
    this.limit = limit;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new TimeoutRun(scope, disposal);
  }

  @Override
  protected Thunk<?> source() {
    return source;
  }

  @Override
  protected boolean addsCancellableWork() {
    return false;
  }

  @Override
  protected void describe(Description description) {
    description.add("timeout(" + Description.of(limit) + ")");
  }

  private final class TimeoutRun extends SingleChildRun<T> {
    private final Scope scope;
    private final @Nullable Disposal disposal;

    /** Null if the limit is zero or negative. Watching the child publishes this field. */
    private @Nullable Job expiry;

    /** Set when the time is up, before the child is cancelled. */
    private volatile boolean expired;

    /** What was pending when the time was up, or null if making the summary failed. */
    private volatile @Nullable PendingSummary pending;

    TimeoutRun(Scope scope, @Nullable Disposal disposal) {
      this.scope = scope;
      this.disposal = disposal;
    }

    @Override
    protected Next start(Driver driver) {
      Run<?> child = AbstractThunk.open(source, scope, disposal);
      Next startChild = adopt(child);
      long nanos = Timer.nanos(limit);
      if (nanos > 0) {
        try {
          expiry = new Expiry();
          expiry.schedule(nanos);
        } catch (Throwable noThread) {
          child.cancel();
          return end(Ending.failure(noThread));
        }
      }
      return startChild;
    }

    /** Called when the child's start has returned without an outcome. A limit of zero is up now. */
    @Override
    protected Next resume(Driver driver) {
      if (expiry == null) {
        expire();
      }
      return Next.NOTHING;
    }

    private void expire() {
      Run<?> child = requireNonNull(child());
      if (!child.hasEnded() && !isCancelled()) {
        // The summary must come first, since the cancellation ends the runs that it describes.
        pending = summaryOrNull(child);
        expired = true;
        child.cancel();
      }
    }

    /** No error in making the message may keep the timeout from cancelling. */
    private @Nullable PendingSummary summaryOrNull(Run<?> child) {
      try {
        return PendingSummary.of(child);
      } catch (OutOfMemoryError heapIsFull) {
        // Cancelling needs a little memory too, and must not stop halfway. If there is none, this
        // throws again, and the job is repeated later.
        var unused = new byte[ROOM_TO_CANCEL];
        return null;
      } catch (Throwable error) {
        Failures.report(error);
        return null;
      }
    }

    @Override
    public Next childEnded(Run<?> child, Driver driver) {
      Ending<?> ending = child.ending();
      if (expiry != null) {
        expiry.cancel();
      }
      if (!expired || isCancelled()) {
        return end(ending.as());
      }
      PendingSummary summary = pending;
      TimeoutException timeout =
          new TimeoutException(
              "No outcome within "
                  + Description.of(limit)
                  + (summary == null || summary.isEmpty() ? "" : "; still waiting for " + summary));
      // Its own frames are those of whichever thread ended the child, and would mislead.
      timeout.setStackTrace(new StackTraceElement[0]);
      if (summary != null) {
        summary.addPlacesTo(timeout);
      }
      return end(Ending.failure(Suppression.suppress(timeout, ending.cancel().failures())));
    }

    private final class Expiry extends Job {
      Expiry() {
        super(ElasticPool.TIMEOUTS, scope.clock);
      }

      @Override
      protected void perform() {
        expire();
      }

      @Override
      protected boolean mayRepeat() {
        return true;
      }

      @Override
      protected void delayed() {
        Resumption.offerToCaller(this, TimeoutRun.this);
      }
    }
  }
}

package dev.thunkify.internal.time;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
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
import dev.thunkify.internal.run.SingleChildRun;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Timer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#retry}. */
public final class RetryThunk<T extends @Nullable Object> extends AbstractThunk<T> {
  private static final int MAX_EARLIER = 8;

  private final Thunk<T> source;
  private final RetryRules rules;

  public RetryThunk(Thunk<T> source, RetryRules rules) {
    this.source = source;
    this.rules = rules;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new RetryRun(scope, disposal);
  }

  @Override
  protected Thunk<?> source() {
    return source;
  }

  @Override
  protected void describe(Description description) {
    description.add("retry(" + rules.attempts() + ")");
  }

  private final class RetryRun extends SingleChildRun<T> {
    private final Scope scope;
    private final @Nullable Disposal disposal;

    // One thread at a time works here. A child's end, or a job's scheduling, publishes these.
    private final List<Throwable> earlier = new ArrayList<>();
    private @Nullable Thread home;
    private int attempts;

    /** The latest move to a worker. Whoever cancels it in time ends the run. */
    private volatile @Nullable Resumption next;

    RetryRun(Scope scope, @Nullable Disposal disposal) {
      this.scope = scope;
      this.disposal = disposal;
    }

    @Override
    protected Next start(Driver driver) {
      home = Driver.home();
      return attempt();
    }

    private Next attempt() {
      attempts++;
      return adopt(AbstractThunk.open(source, scope, disposal));
    }

    @Override
    public Next childEnded(Run<?> child, Driver driver) {
      Ending<T> ending = child.ending().as();
      Throwable error = ending.error;
      if (isCancelled()) {
        return end(ending.cancel().alongWith(earlier));
      }
      if (error == null) {
        return end(ending);
      }
      long pause;
      try {
        if (!scope.call(() -> rules.allowsAnother(attempts, error))) {
          Suppression.suppress(error, earlier);
          return end(ending);
        }
        pause = Timer.nanos(scope.call(() -> rules.announcePause(attempts, error)));
      } catch (Throwable fromPolicy) {
        driver.keepInterrupt(fromPolicy);
        remember(error);
        return giveUp(fromPolicy);
      }
      remember(error);
      return pause == 0 && driver.mayStart(home) ? attempt() : attemptOnWorker(pause);
    }

    private Next attemptOnWorker(long pause) {
      Resumption job = new Resumption(this, scope, ElasticPool.STARTS, worker -> attempt());
      // This thread writes next and then reads the cancelled flag. A cancelling thread does the
      // reverse. So at least one of them cancels the job.
      next = job;
      if (isCancelled() && job.cancel()) {
        return endCancelled();
      }
      Throwable noThread = job.after(pause);
      return noThread == null ? Next.NOTHING : giveUp(noThread);
    }

    private Next endCancelled() {
      return end(Ending.<T>cancelled(null).alongWith(earlier));
    }

    private Next giveUp(Throwable error) {
      return end(Ending.failure(Suppression.suppress(error, earlier)));
    }

    /** Keeps the first failure, which often explains the rest, and the latest ones. */
    private void remember(Throwable error) {
      if (earlier.size() == MAX_EARLIER) {
        earlier.remove(1);
      }
      earlier.add(error);
    }

    @Override
    protected void stop(Cancellation cancellation) {
      super.stop(cancellation);
      Resumption job = next;
      if (job != null && job.cancel()) {
        cancellation.then(this::endCancelled);
      }
    }

    @Override
    protected void summarize(PendingSummary summary) {
      Run<?> child = child();
      if (child != null && child.hasEnded()) {
        summary.count("the next attempt of " + Description.brief(source), 1);
      }
      summary.visit(child);
    }
  }
}

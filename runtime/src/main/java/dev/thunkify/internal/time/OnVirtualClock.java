package dev.thunkify.internal.time;

import static java.util.Objects.requireNonNull;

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
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.VirtualClock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@link dev.thunkify.test.VirtualTime#await}. Its run starts the source as a separate tree on the
 * virtual clock, and lets that clock move until the tree has ended. It ends when the clock is idle
 * after that, or when the {@link HangWatchdog} gives up. Unlike every other run, it does not wait
 * for ever for a tree that it has cancelled, since a test must fail rather than hang.
 */
public final class OnVirtualClock<T extends @Nullable Object> extends AbstractThunk<T> {
  private final Thunk<T> source;
  private final VirtualClock clock;
  private final Duration patience;

  public OnVirtualClock(Thunk<T> source, VirtualClock clock, Duration patience) {
    this.source = source;
    this.clock = clock;
    this.patience = patience;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Session();
  }

  @Override
  protected void describe(Description description) {
    description.add("onVirtualTime", List.of(source));
  }

  private final class Session extends Run<T> {
    /** Written before the clock is released, and so seen by whoever finds the clock idle. */
    private volatile @Nullable Run<T> tree;

    private volatile @Nullable HangWatchdog watchdog;

    // Guarded by this.
    private boolean treeEnded;
    private boolean finished;

    @Override
    protected Next start(Driver driver) {
      boolean entered = clock.enter();
      try {
        if (!clock.attach(this::clockIsIdle)) {
          return end(
              Ending.failure(
                  new IllegalStateException(
                      "This VirtualTime is already in an await. Inside the run, use Co.await,"
                          + " which is on the same clock")));
        }
        launch();
        return Next.NOTHING;
      } finally {
        Clock.leave(entered);
      }
    }

    private void launch() {
      ScopedThunk<T> root = ScopedThunk.here(source);
      Run<T> run = root.open();
      tree = run;
      if (isCancelled()) {
        run.cancel();
      }
      HangWatchdog started = new HangWatchdog(run, clock, patience, this::finish);
      watchdog = started;
      started.start(() -> Driver.carryOnNow(Driver.launch(run, root.scope(), this::treeEnded)));
    }

    private Next treeEnded(Run<?> ended, Driver driver) {
      synchronized (this) {
        if (!finished) {
          treeEnded = true;
          clock.pause();
          return Next.NOTHING;
        }
      }
      ended.ending().abandon();
      return Next.NOTHING;
    }

    private void clockIsIdle() {
      synchronized (this) {
        // A real thread may have ended the tree since the clock was idle, and be at work still.
        if (!treeEnded || clock.idleFor() < 0) {
          return;
        }
      }
      finish();
    }

    private void finish() {
      Ending<T> ending;
      synchronized (this) {
        if (finished) {
          return;
        }
        finished = true;
        ending = treeEnded ? requireNonNull(tree).ending() : Ending.cancelled(null);
      }
      clock.detach();
      AssertionError hang = requireNonNull(watchdog).stop();
      Driver.carryOn(
          end(
              hang == null
                  ? ending
                  : Ending.failure(Suppression.suppress(hang, ending.cancel().failures()))));
    }

    @Override
    protected void stop(Cancellation cancellation) {
      Run<T> run = tree;
      if (run != null) {
        cancellation.then(
            () -> {
              clock.run(run::cancel);
              return Next.NOTHING;
            });
      }
    }

    @Override
    protected void summarize(PendingSummary summary) {
      summary.visit(tree);
    }
  }
}

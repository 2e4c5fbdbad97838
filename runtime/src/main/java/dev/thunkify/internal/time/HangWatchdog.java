package dev.thunkify.internal.time;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.TraceNotes;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Job;
import dev.thunkify.internal.thread.Timer;
import dev.thunkify.internal.thread.VirtualClock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Watches one tree of runs on a virtual clock, in real time. If the tree hangs, the watchdog notes
 * what it was waiting for and cancels it. If that does not end it either, the watchdog gives up.
 */
final class HangWatchdog implements InterruptGate.Owner {
  /** How long a real thread has to call back, and how long a cancelled tree has to end. */
  private static final long SECOND = 1_000_000_000;

  private static final int MAX_THREADS = 4;

  private final Run<?> tree;
  private final VirtualClock clock;
  private final Duration patience;
  private final Runnable giveUp;
  private final long began = System.nanoTime();

  // Guarded by this.
  private @Nullable Job next;
  private @Nullable InterruptGate starter;
  private @Nullable AssertionError hang;
  private @Nullable PendingSummary pending;
  private boolean stopped;

  HangWatchdog(Run<?> tree, VirtualClock clock, Duration patience, Runnable giveUp) {
    this.tree = tree;
    this.clock = clock;
    this.patience = patience;
    this.giveUp = giveUp;
  }

  /** Begins to watch, and starts the tree on this thread, which a hang interrupts. */
  void start(Runnable launch) {
    InterruptGate gate = InterruptGate.begin(this);
    try {
      synchronized (this) {
        starter = gate;
        after(Math.min(SECOND, Timer.nanos(patience)), this::check);
      }
      launch.run();
    } finally {
      gate.end();
    }
  }

  /** Stops watching. Gives the failure if the tree has hung. */
  synchronized @Nullable AssertionError stop() {
    stopped = true;
    requireNonNull(next).cancel();
    if (hang != null && tree.hasEnded()) {
      requireNonNull(pending).addPlacesTo(hang);
    }
    return hang;
  }

  @Override
  public synchronized boolean isCancelled() {
    return hang != null;
  }

  private void check() {
    long left = Timer.nanos(patience) - (System.nanoTime() - began);
    long idle = clock.idleFor();
    if (idle >= SECOND) {
      fail("there is nothing to run and no deadline, and no thread has called back for 1s");
    } else if (left <= 0) {
      fail("await has used up its " + Description.of(patience) + " of real time");
    } else {
      after(Math.min(left, SECOND - Math.max(0, idle)), this::check);
    }
  }

  private void fail(String reason) {
    PendingSummary summary = PendingSummary.of(tree);
    AssertionError error = describe(reason, summary);
    InterruptGate gate;
    synchronized (this) {
      if (stopped) {
        return;
      }
      hang = error;
      pending = summary;
      gate = requireNonNull(starter);
      after(SECOND, giveUp);
    }
    clock.run(
        () -> {
          gate.interrupt(); // First, since a cancel action may need a lock that the start holds.
          tree.cancel();
        });
  }

  private AssertionError describe(String reason, PendingSummary summary) {
    String state =
        tree.hasEnded()
            ? "The thunk has ended, but something that it started neither ends nor awaits"
            : "The thunk is still waiting for " + summary;
    String now = Description.of(Duration.ofNanos(clock.now()));
    AssertionError error =
        new AssertionError("At " + now + " of virtual time, " + reason + ". " + state);
    error.setStackTrace(new StackTraceElement[0]); // The frames of this thread would mislead.
    clock.runningThreads().stream()
        .limit(MAX_THREADS)
        .forEach(thread -> error.addSuppressed(TraceNotes.running(thread)));
    return error;
  }

  private synchronized void after(long nanos, Runnable action) {
    if (stopped) {
      return;
    }
    next =
        new Job(ElasticPool.TIMEOUTS, Clock.REAL) {
          @Override
          protected void perform() {
            action.run();
          }

          @Override
          protected boolean mayRepeat() {
            return false;
          }

          @Override
          protected void delayed() {}
        };
    next.schedule(nanos);
  }
}

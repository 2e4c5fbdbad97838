package dev.thunkify.internal.coroutine;

import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.NestingLimit;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.thread.Parking;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The forks that one coroutine must still deal with when its body ends: those that run, and those
 * whose failure or resource nobody has received. All others are forgotten, so that a long-lived
 * body needs no more memory with time.
 *
 * <p>The list is linked by hand. A body may overflow its stack inside {@link #add}, and a change
 * that calls no method cannot be left half done.
 */
final class OpenForks {
  /** Of further failures that nobody has received, only the count is kept. */
  private static final int MAX_KEPT_FAILURES = 1000;

  /** How long a body whose stack has overflowed waits for its forks. */
  private static final long PATIENCE_AFTER_OVERFLOW_NANOS = 1_000_000_000;

  private static final long POLL_NANOS = 1_000_000;

  private enum Standing {
    FORGOTTEN,
    RUNNING,
    /** Listed, since it has a value to discard, or failures from before its cancellation. */
    UNRECEIVED,
    /** Listed, since nobody has received its failure. */
    FAILED,
    /** Nobody has received its failure, but it is only counted, since the list is full. */
    FAILED_AND_COUNTED
  }

  /** A fork's place in the list. Guarded by the list. */
  static final class Entry {
    private final Fork<?> fork;
    private Standing standing = Standing.FORGOTTEN;
    private @Nullable Entry older;
    private @Nullable Entry newer;

    /**
     * False while the fork's start is going on, and for good if an error such as a stack overflow
     * broke that start off. Such a fork may never end. Only the body's thread uses this field.
     */
    boolean startReturned;

    Entry(Fork<?> fork) {
      this.fork = fork;
    }
  }

  private final Thread body = Thread.currentThread();

  // Guarded by this.
  private @Nullable Entry oldest;
  private @Nullable Entry newest;
  private int keptFailures;
  private long countedFailures;
  private boolean closed;

  /** Written under the lock. */
  private volatile long running;

  /** The body writes this and then reads the count. The last fork to end does the reverse. */
  private volatile boolean closing;

  synchronized void add(Entry entry) {
    move(entry, Standing.RUNNING);
  }

  /** Hears that a fork has ended. Returns false if the coroutine has ended without waiting. */
  boolean ended(Entry entry, Ending<?> ending) {
    boolean inTime = keep(entry, ending);
    if (running == 0 && closing) {
      Parking.wake(body);
    }
    return inTime;
  }

  /** Records that nobody has the fork's ending. Returns false if the coroutine has ended. */
  synchronized boolean keep(Entry entry, Ending<?> ending) {
    if (closed) {
      return false;
    }
    if (ending.error != null) {
      move(entry, keptFailures < MAX_KEPT_FAILURES ? Standing.FAILED : Standing.FAILED_AND_COUNTED);
    } else if (ending.disposal != null || !ending.earlier().isEmpty()) {
      move(entry, Standing.UNRECEIVED);
    } else {
      move(entry, Standing.FORGOTTEN);
    }
    return true;
  }

  /** Records that a waiter has received the fork's ending. */
  synchronized void forget(Entry entry) {
    move(entry, Standing.FORGOTTEN);
  }

  /** Updates the counts and the list. It calls no method, and the caller holds the lock. */
  @SuppressWarnings("NonAtomicVolatileUpdate")
  private void move(Entry entry, Standing to) {
    Standing from = entry.standing;
    boolean wasListed = from != Standing.FORGOTTEN && from != Standing.FAILED_AND_COUNTED;
    boolean listed = to != Standing.FORGOTTEN && to != Standing.FAILED_AND_COUNTED;
    entry.standing = to;
    running += (to == Standing.RUNNING ? 1 : 0) - (from == Standing.RUNNING ? 1 : 0);
    keptFailures += (to == Standing.FAILED ? 1 : 0) - (from == Standing.FAILED ? 1 : 0);
    countedFailures +=
        (to == Standing.FAILED_AND_COUNTED ? 1 : 0) - (from == Standing.FAILED_AND_COUNTED ? 1 : 0);
    if (listed && !wasListed) {
      entry.older = newest;
      if (newest == null) {
        oldest = entry;
      } else {
        newest.newer = entry;
      }
      newest = entry;
    } else if (wasListed && !listed) {
      if (entry.older == null) {
        oldest = entry.newer;
      } else {
        entry.older.newer = entry.newer;
      }
      if (entry.newer == null) {
        newest = entry.older;
      } else {
        entry.newer.older = entry.older;
      }
      entry.older = null;
      entry.newer = null;
    }
  }

  synchronized void summarize(PendingSummary summary) {
    for (Entry entry = oldest; entry != null && summary.mayLookFurther(); entry = entry.newer) {
      summary.visitOnce(entry.fork);
    }
  }

  boolean isClosing() {
    return closing;
  }

  /**
   * Cancels the forks that still run, waits for them, and gives up what nobody has received.
   *
   * @param earlier receives the failures that the forks had handled before their cancellation
   * @return the coroutine's ending: the body's, with the failures that nobody awaited
   */
  <T extends @Nullable Object> Ending<T> close(Ending<T> ofBody, List<Throwable> earlier) {
    closing = true;
    cancelAll();
    waitForAll(ofBody.error instanceof StackOverflowError);
    List<Entry> left;
    long notKept;
    synchronized (this) {
      closed = true;
      notKept = countedFailures;
      left = entries();
      left.forEach(this::forget);
    }
    List<Throwable> failures = new ArrayList<>();
    for (Entry entry : left) {
      Ending<?> unreceived = entry.fork.release();
      if (unreceived != null) {
        earlier.addAll(unreceived.earlier());
        if (unreceived.error != null) {
          failures.add(unreceived.error);
        }
      }
    }
    return withFailures(ofBody, failures, notKept);
  }

  private static <T extends @Nullable Object> Ending<T> withFailures(
      Ending<T> ofBody, List<Throwable> failures, long notKept) {
    if (ofBody.error != null) {
      Suppression.suppress(ofBody.error, failures, notKept);
      return ofBody;
    }
    if (failures.isEmpty() && notKept == 0) {
      return ofBody;
    }
    ofBody.discard();
    if (failures.isEmpty()) {
      return Ending.failure(
          new IllegalStateException(
              "Nobody awaited the failure of "
                  + notKept
                  + " of this coroutine's forks. It was not kept, since "
                  + MAX_KEPT_FAILURES
                  + " other failed forks were waiting to be awaited at the time. Await every fork,"
                  + " or use recover inside it"));
    }
    return Ending.failure(
        Suppression.suppress(failures.get(0), failures.subList(1, failures.size()), notKept));
  }

  private synchronized List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry = oldest; entry != null; entry = entry.newer) {
      entries.add(entry);
    }
    return entries;
  }

  private void cancelAll() {
    Cancellation cancellation = new Cancellation();
    entries().forEach(entry -> cancellation.add(entry.fork));
    cancellation.carryOut();
    giveUpOn(entry -> !entry.startReturned);
  }

  /** Stops waiting for some of the forks that are running. */
  private synchronized void giveUpOn(Predicate<Entry> hopeless) {
    for (Entry entry : entries()) {
      if (entry.standing == Standing.RUNNING && hopeless.test(entry)) {
        forget(entry);
      }
    }
  }

  /**
   * Waits until no fork is running.
   *
   * @param overflowed whether the body's stack overflowed. That may have happened while the body
   *     was passing on an outcome inside a fork, which then never ends. So the wait is limited.
   */
  private void waitForAll(boolean overflowed) {
    boolean interrupted = false;
    long began = System.nanoTime();
    while (running > 0) {
      interrupted |= Thread.interrupted();
      if (NestingLimit.catchUp()) {
        continue;
      }
      if (!overflowed) {
        Parking.parkForRun(this);
      } else if (System.nanoTime() - began < PATIENCE_AFTER_OVERFLOW_NANOS) {
        LockSupport.parkNanos(this, POLL_NANOS);
      } else {
        giveUpOn(entry -> true);
      }
    }
    if (interrupted) {
      body.interrupt();
    }
  }

  /** Describes the wait to whoever calls {@link LockSupport#getBlocker} on the parked thread. */
  @Override
  public String toString() {
    return "waiting for " + running + " cancelled forks to end";
  }
}

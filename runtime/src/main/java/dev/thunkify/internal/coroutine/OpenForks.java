package dev.thunkify.internal.coroutine;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.NestingLimit;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.thread.Parking;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The forks that one coroutine owns. */
final class OpenForks {
  private final Thread body = Thread.currentThread();
  private final AtomicLong running = new AtomicLong();

  // Guarded by this. The set has the forks that run, or hold something that nobody has received.
  private final Set<Fork<?>> open = new LinkedHashSet<>();
  private boolean closed;

  /** The body writes it and then reads the count, and the last fork does the reverse. */
  private volatile boolean closing;

  <T extends @Nullable Object> Fork<T> add(ScopedThunk<T> root) {
    Fork<T> fork = new Fork<>(root, this);
    running.incrementAndGet();
    remember(fork);
    return fork;
  }

  /** Returns false if it is too late, because the coroutine has ended. */
  synchronized boolean remember(Fork<?> fork) {
    if (!closed) {
      open.add(fork);
    }
    return !closed;
  }

  synchronized void forget(Fork<?> fork) {
    open.remove(fork);
  }

  synchronized List<Fork<?>> snapshot() {
    return List.copyOf(open);
  }

  boolean isClosing() {
    return closing;
  }

  void countOff() {
    if (running.decrementAndGet() == 0 && closing) {
      Parking.wake(body);
    }
  }

  /** Cancels the running forks, waits for them, and adds the failures that nobody awaited. */
  <T extends @Nullable Object> Ending<T> close(Ending<T> ofBody) {
    closing = true;
    Cancellation cancellation = new Cancellation();
    snapshot().forEach(cancellation::add);
    cancellation.carryOut();
    waitForAll();
    List<Fork<?>> left;
    synchronized (this) {
      closed = true;
      left = snapshot();
      open.clear();
    }
    List<Throwable> failures = new ArrayList<>();
    for (Fork<?> fork : left) {
      Throwable failure = fork.release();
      if (failure != null && failure != ofBody.error) {
        failures.add(failure);
      }
    }
    if (ofBody.error != null) {
      if (Suppression.suppress(ofBody.error, failures).getSuppressed().length == 0) {
        failures.forEach(Failures::report); // The body's failure takes no suppressed ones.
      }
      return ofBody;
    }
    Throwable failure = Suppression.combine(failures);
    if (failure == null) {
      return ofBody;
    }
    ofBody.discard();
    return Ending.failure(failure);
  }

  private void waitForAll() {
    boolean interrupted = false;
    while (running.get() > 0) {
      interrupted |= Thread.interrupted();
      if (!NestingLimit.catchUp()) {
        Parking.parkForRun(this);
      }
    }
    if (interrupted) {
      body.interrupt();
    }
  }

  /** This is what the parked thread gives as its blocker. */
  @Override
  public String toString() {
    return "waiting for " + running.get() + " cancelled forks to end";
  }
}

package dev.thunkify.internal.coroutine;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.share.Shared;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The forks that one coroutine owns. */
public final class OpenForks {
  /** The forks that are running, and one more for the body. */
  private final AtomicLong running = new AtomicLong(1);

  private final Semaphore allEnded = new Semaphore(0);

  // Guarded by this. The set has the forks that run, or hold something that nobody has received.
  private final Set<Fork<?>> open = new LinkedHashSet<>();
  private boolean closed;

  private volatile boolean closing;

  public <T extends @Nullable Object> Thunk<T> start(Thunk<T> thunk, Coroutine<?> owner) {
    Fork<T> fork = new Fork<>(thunk, this);
    running.incrementAndGet();
    remember(fork);
    owner.drive(fork, null);
    return Shared.waitingFor(() -> fork);
  }

  /** Returns false if it is too late, because the coroutine has ended. */
  public synchronized boolean remember(Fork<?> fork) {
    if (!closed) {
      open.add(fork);
    }
    return !closed;
  }

  public synchronized void forget(Fork<?> fork) {
    open.remove(fork);
  }

  public boolean isClosing() {
    return closing;
  }

  public void countOff() {
    if (running.decrementAndGet() == 0) {
      allEnded.release();
    }
  }

  /** Cancels the running forks and waits for them. Returns the failures that nobody awaited. */
  public List<Throwable> close() {
    closing = true;
    // Newest first: a fork that waits for an older one must not recover from its end.
    List<Fork<?>> forks = snapshot(false);
    for (int i = forks.size() - 1; i >= 0; i--) {
      forks.get(i).cancel();
    }
    countOff();
    Driver.catchUp();
    allEnded.acquireUninterruptibly();
    List<Throwable> failures = new ArrayList<>();
    for (Fork<?> fork : snapshot(true)) {
      Throwable failure = fork.release();
      if (failure != null) {
        failures.add(failure);
      }
    }
    return failures;
  }

  private synchronized List<Fork<?>> snapshot(boolean last) {
    closed = last;
    List<Fork<?>> forks = List.copyOf(open);
    if (last) {
      open.clear();
    }
    return forks;
  }
}

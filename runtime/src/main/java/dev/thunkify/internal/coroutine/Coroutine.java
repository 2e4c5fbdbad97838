package dev.thunkify.internal.coroutine;

import dev.thunkify.Co;
import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The run of a {@link Co#co} body, on a thread that the executor gives it. */
public final class Coroutine<T extends @Nullable Object> extends Run<T> implements Runnable {
  /** A ThreadLocal would add a table of 136 bytes to each thread, a sixth of a virtual one. */
  private static final Map<Thread, Coroutine<?>> CURRENT = new ConcurrentHashMap<>();

  /** How many bodies are {@link #stopping}. While there is none, an await needs no look-up. */
  private static final AtomicInteger STOPPING = new AtomicInteger();

  private final Executor executor;
  private final @Nullable Disposal discard;

  /** Whoever takes it must end this run. Guarded by this. */
  private @Nullable Callable<? extends T> body;

  /** The body's thread, for as long as a cancellation may interrupt it. Guarded by this. */
  private @Nullable Thread interruptible;

  /** Whether the body runs on after a cancellation. It is counted first, and interrupted last. */
  private volatile boolean stopping;

  /** The body writes it and then reads {@link #stopping}, and a canceller does the reverse. */
  private volatile @Nullable Run<?> starting;

  /** Only the body's thread uses it. */
  private @Nullable OpenForks forks;

  private Coroutine(Executor executor, Callable<? extends T> body, @Nullable Disposal discard) {
    this.executor = executor;
    this.body = body;
    this.discard = discard;
  }

  public static <T extends @Nullable Object> Thunk<T> of(
      Executor executor, Callable<? extends T> body) {
    return new Plan<T>() {
      @Override
      public Run<T> open(@Nullable Disposal discard) {
        return new Coroutine<>(executor, body, discard);
      }
    };
  }

  public static @Nullable Coroutine<?> current() {
    return CURRENT.get(Thread.currentThread());
  }

  /** Gives the coroutine of this thread, if it has been cancelled. */
  public static @Nullable Coroutine<?> cancelled() {
    Coroutine<?> current = STOPPING.get() == 0 ? null : current();
    return current != null && current.stopping ? current : null;
  }

  @Override
  public @Nullable Run<?> start() {
    if (!isCancelled()) {
      try {
        executor.execute(this);
      } catch (Throwable rejection) {
        if (claim(null) != null) {
          return end(Ending.failure(rejection));
        }
        Failures.report(rejection);
      }
    }
    return null;
  }

  private synchronized @Nullable Callable<? extends T> claim(@Nullable Thread thread) {
    Callable<? extends T> taken = body;
    if (taken != null) {
      body = null;
      interruptible = thread;
    }
    return taken;
  }

  @Override
  public void run() {
    Callable<? extends T> taken = claim(Thread.currentThread());
    if (taken == null) {
      return;
    }
    Coroutine<?> outer = CURRENT.put(Thread.currentThread(), this);
    Ending<T> result;
    try {
      result = Ending.success(taken.call(), discard);
    } catch (Throwable error) {
      result = Ending.failure(error);
    }
    leave(outer, result);
  }

  /** An executor may run one body inside another, which then becomes current again. */
  private void leave(@Nullable Coroutine<?> outer, Ending<T> result) {
    withdrawInterrupt();
    if (outer == null) {
      CURRENT.remove(Thread.currentThread());
    } else {
      outer.becomeCurrent();
    }
    if (stopping) {
      STOPPING.decrementAndGet();
    }
    endAndPropagate(forks == null ? result : including(forks.close(), result));
  }

  /** The two bodies had one interrupt status, so the inner one may have used up this one's. */
  private synchronized void becomeCurrent() {
    CURRENT.put(Thread.currentThread(), this);
    if (stopping && interruptible != null) {
      interruptible.interrupt();
    }
  }

  private Ending<T> including(List<Throwable> forkFailures, Ending<T> result) {
    if (result.error != null) {
      if (Failures.suppress(result.error, forkFailures).getSuppressed().length == 0) {
        // The body's failure takes no suppressed ones.
        forkFailures.stream().filter(other -> other != result.error).forEach(Failures::report);
      }
      return result;
    }
    Throwable failure = Failures.combine(forkFailures);
    if (failure == null) {
      return result;
    }
    result.discard();
    return Ending.failure(failure);
  }

  public <U extends @Nullable Object> Thunk<U> fork(Thunk<U> thunk) {
    if (forks == null) {
      forks = new OpenForks();
    }
    return forks.start(thunk, this);
  }

  /**
   * Starts a run on the body's thread. That may take long, so a cancellation reaches it at once.
   */
  public void drive(Run<?> run, @Nullable Awaiter<?> awaiter) {
    Run<?> outer = starting;
    starting = run;
    try {
      if (stopping) {
        run.cancel();
      }
      Driver.drive(run, run.start(), awaiter);
    } finally {
      starting = outer;
    }
  }

  /**
   * Makes sure that no interrupt from a cancellation is pending or still to come. The body's thread
   * calls it when the body has been told otherwise, or is over.
   */
  public void withdrawInterrupt() {
    synchronized (this) {
      interruptible = null;
    }
    if (stopping) {
      Thread.interrupted();
    }
  }

  @Override
  public void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {
    if (claim(null) != null) {
      endAndPropagate(Ending.cancelled(null)); // The body has not begun, and never will.
      return;
    }
    synchronized (this) {
      if (interruptible != null) {
        STOPPING.incrementAndGet();
        stopping = true;
        Failures.guard(interruptible::interrupt);
      }
    }
    Run<?> run = starting;
    if (run != null) {
      others.add(run);
    }
  }
}

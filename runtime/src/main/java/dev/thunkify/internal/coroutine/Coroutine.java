package dev.thunkify.internal.coroutine;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.CancellationErrors;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.ScopedThunk;
import dev.thunkify.internal.thread.Clock;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The run of a body, on a new thread or on one that an executor gives it. Cancelling it interrupts
 * the body and cancels the run that the body is awaiting. It ends when the body has returned and
 * all its forks have ended.
 */
public final class Coroutine<T extends @Nullable Object> extends Run<T>
    implements Runnable, InterruptGate.Owner {

  /** A run that the body is starting or waiting for. An operation's start may await in its turn. */
  record AwaitedRun(Run<?> run, @Nullable AwaitedRun outer) {}

  private final CoThunk<T> body;
  private final Scope scope;
  private final @Nullable Disposal disposal;

  /**
   * Set by the first of three: the body begins, no thread can be had, or the run is cancelled.
   * Whoever sets it must release the clock and end this run. Guarded by this.
   */
  private boolean claimed;

  /** Set when the body begins. Guarded by this, except for the body's own thread. */
  private @Nullable InterruptGate gate;

  /**
   * The body writes this and then reads the cancelled flag. A cancelling thread does the reverse.
   * So at least one of them cancels the awaited run.
   */
  private volatile @Nullable AwaitedRun awaited;

  private volatile @Nullable OpenForks forks;

  // Only the body's thread writes these. The end of the run publishes the signal.
  private @Nullable AwaitHistory history;
  private @Nullable Throwable signal;
  private boolean interruptTakenByAwait;

  Coroutine(CoThunk<T> body, Scope scope, @Nullable Disposal disposal) {
    this.body = body;
    this.scope = scope;
    this.disposal = disposal;
    scope.clock.hold(); // The body is about to run.
  }

  /** Gives the coroutine whose body this thread is running. */
  public static @Nullable Coroutine<?> current() {
    InterruptGate gate = InterruptGate.current();
    return gate != null && gate.owner instanceof Coroutine<?> coroutine ? coroutine : null;
  }

  @Override
  protected Next start(Driver driver) {
    try {
      if (!isCancelled()) {
        findThread(driver);
      }
    } catch (Throwable rejection) {
      if (claim()) {
        scope.clock.release();
        return end(Ending.failure(rejection));
      }
      Failures.report(rejection);
    }
    return Next.NOTHING;
  }

  private void findThread(Driver driver) throws Throwable {
    Executor executor = body.executor;
    if (executor == null) {
      // Any other thread's inheritable thread-locals may be another caller's.
      Thread thread = Threads.forBody(this, driver.isStarting(scope));
      thread.setContextClassLoader(scope.loader);
      thread.start();
    } else {
      scope.<@Nullable Void>call(
          () -> {
            executor.execute(this);
            return null;
          });
    }
  }

  private synchronized boolean claim() {
    boolean first = !claimed;
    claimed = true;
    return first;
  }

  @Override
  public void run() {
    boolean entered;
    synchronized (this) {
      if (!claim()) {
        return;
      }
      entered = scope.clock.enter();
      gate = InterruptGate.begin(this);
    }
    scope.clock.release();
    Ending<T> ending;
    try {
      // A suspended body keeps its stack on the heap, so the usual case avoids two frames. That
      // pays in the SuspendedHeap benchmark.
      T value = scope.isCurrent() ? body.code.call() : scope.<T>callOnOwnThread(body.code::call);
      ending =
          history == null ? Ending.success(value, disposal) : history.endingOf(value, disposal);
    } catch (Throwable error) {
      ending = isCancelled() ? Ending.cancelled(unexplainedPartOf(error)) : Ending.failure(error);
    }
    try {
      leave(ending);
    } finally {
      Clock.leave(entered);
    }
  }

  private void leave(Ending<T> ending) {
    requireNonNull(gate).end();
    OpenForks open = forks;
    List<Throwable> earlier = history == null ? List.of() : history.earlier();
    history = null;
    if (open != null) {
      earlier = new ArrayList<>(earlier);
      ending = open.close(ending, earlier);
    }
    Driver.carryOn(end((isCancelled() ? ending.cancel() : ending).alongWith(earlier)));
  }

  private @Nullable Throwable unexplainedPartOf(Throwable error) {
    Throwable kept = history().unexplainedPartOf(error, !interruptTakenByAwait);
    Throwable interrupt = CancellationErrors.interruptIn(error);
    if (kept != error && (signal == null || interrupt != null)) {
      signal = interrupt == null ? error : interrupt;
    }
    return kept;
  }

  /** Records the ending that an await is about to pass to the body. */
  void noteAwaited(Ending<?> ending) {
    if (!ending.succeeded() || ending.disposal != null) {
      history().add(ending);
    }
  }

  private AwaitHistory history() {
    if (history == null) {
      history = new AwaitHistory();
    }
    return history;
  }

  /**
   * Makes the exception that an await throws in a cancelled body. The exception replaces the
   * interrupt, which is cleared so that clean-up can block.
   *
   * @param duringWait whether the body was cancelled after this await began
   */
  CancellationException cancellation(boolean duringWait) {
    interruptTakenByAwait |= duringWait;
    requireNonNull(gate).close();
    CancellationException cancellation = new CancellationException("The coroutine was cancelled");
    if (signal == null) {
      signal = cancellation;
    }
    return cancellation;
  }

  public <U extends @Nullable Object> Thunk<U> fork(Thunk<U> thunk) {
    OpenForks open = forks;
    if (open == null) {
      open = new OpenForks();
      forks = open;
    }
    ScopedThunk<U> root = ScopedThunk.here(thunk);
    Fork<U> fork = new Fork<>(root, open);
    AwaitedRun outer = awaited;
    try {
      open.add(fork.entry);
      beginAwait(fork);
      Driver.begin(fork, root.scope(), null);
      fork.entry.startReturned = true;
    } finally {
      awaited = outer; // Not endAwait, since the stack may have no room for a call.
    }
    return fork.handle();
  }

  /** Lets this coroutine's cancellation reach a run, even while its start keeps the thread. */
  void beginAwait(Run<?> run) {
    awaited = new AwaitedRun(run, awaited);
    if (isCancelled()) {
      run.cancel();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the body's thread writes it.
  void endAwait() {
    awaited = requireNonNull(awaited).outer;
  }

  @Override
  protected void stop(Cancellation cancellation) {
    if (claim()) {
      scope.clock.release();
      cancellation.then(() -> end(Ending.cancelled(null))); // The body will never begin.
      return;
    }
    synchronized (this) {
      if (gate != null) {
        cancellation.interrupt(gate::interrupt);
      }
    }
    for (AwaitedRun each = awaited; each != null; each = each.outer) {
      cancellation.add(each.run);
    }
  }

  @Override
  protected void summarize(PendingSummary summary) {
    summary.body(() -> signal);
    AwaitedRun innermost = awaited;
    OpenForks open = forks;
    if (innermost != null) {
      summary.visitOnce(innermost.run);
    } else if (open == null || !open.isClosing()) {
      summary.count(body.toString(), 1);
    }
    if (open != null) {
      open.summarize(summary);
    }
  }
}

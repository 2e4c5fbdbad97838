package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.context.UserCode;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The loop that makes the calls between {@link Run}s. Since runs do not call each other, neither a
 * deep tree nor a million immediate results in a row can overflow the stack.
 *
 * <p>A driver has no thread of its own. A thread drives when it starts a tree, ends a run that was
 * waiting, or performs a {@link Resumption}, and it stops when every run that it has reached is
 * waiting. Several threads may be driving in different parts of one tree.
 *
 * <h2>The loop</h2>
 *
 * <p>The loop keeps the <i>current</i> run, and the <i>top</i>, which is the highest run that it
 * has reached. It started the runs below the top, down to the current one, and has yet to
 * {@linkplain Run#watch watch} them. Each turn follows the {@link Next} that the previous call
 * returned:
 *
 * <pre>
 * Next         When                The driver
 * -----------  ------------------  --------------------------------------------------------------
 * StartChild                       moves down to the child, and starts it
 * StartShared                      saves its position, moves to that tree, and starts it
 * TellParent   of the current run  tells the parent, and moves up to it
 * TellParent   of another run      saves its position, moves to that run, and does the same
 * NOTHING      below the top       moves up and watches the child. If the child has ended, it tells
 *                                  the parent. If that leads to nothing, it resumes the parent.
 * NOTHING      at the top          resumes the run at the last saved position, or else returns
 * </pre>
 *
 * <h2>Whose thread it is</h2>
 *
 * <pre>
 * Thread    How it came here            A scheduled start     Cancellation interrupts it
 * --------  --------------------------  --------------------  --------------------------
 * starting  await, run, start, fork     goes on in place      only if it is a coroutine's
 * worker    a Resumption                goes on in place      yes, through its Worker
 * borrowed  a callback, a timer,        moves to a worker (*) no
 *           or a cancellation
 * </pre>
 *
 * <p>(*) Unless this is the very thread that began the combinator. See {@link #mayStart}.
 */
public final class Driver {
  /**
   * A position of the loop.
   *
   * @param earlier the position that was saved before this one
   */
  record Position(Run<?> current, Run<?> top, @Nullable Position earlier) {}

  static final Driver BORROWED = new Driver(null, null, null);

  /** The scope of the tree that this thread is starting, if it is starting one. */
  private final @Nullable Scope starting;

  /** Set if this thread will block for the tree that it is starting. */
  private final @Nullable BlockedThread blocked;

  private final @Nullable Worker worker;

  Driver(@Nullable Scope starting, @Nullable BlockedThread blocked, @Nullable Worker worker) {
    this.starting = starting;
    this.blocked = blocked;
    this.worker = worker;
  }

  /** Starts a tree of runs, and leaves its root unwatched. */
  public static void begin(Run<?> root, @Nullable Scope scope, @Nullable BlockedThread blocked) {
    Driver driver = new Driver(scope, blocked, null);
    driver.drive(root, root, null, root.start(driver));
  }

  /**
   * Starts a tree of runs, whose ending goes to {@code parent}.
   *
   * @param scope the tree's scope, or null if this thread is only borrowed
   * @return what the caller must {@linkplain #carryOn carry on} with
   */
  public static Next launch(Run<?> root, @Nullable Scope scope, Parent parent) {
    root.parent = parent;
    begin(root, scope, null);
    return root.watch() ? Next.NOTHING : new Next.TellParent(root);
  }

  /**
   * Drives on from a run that was ended outside any driver, such as by a library's callback. If the
   * stack already holds many such calls, the work is {@linkplain NestingLimit put off}.
   *
   * @param next what {@link Run#end} returned
   */
  public static void carryOn(Next next) {
    if (next instanceof Next.TellParent tell) {
      if (tell.ended().parent instanceof BlockedThread) {
        tell.ended().tellParent(BORROWED); // That only wakes a thread.
      } else {
        NestingLimit.enter(() -> carryOnNow(next));
      }
    }
  }

  /** Does what {@link #carryOn} does, but never puts the work off. */
  public static void carryOnNow(Next next) {
    if (next instanceof Next.TellParent tell) {
      BORROWED.drive(tell.ended(), tell.ended(), null, next);
    }
  }

  /**
   * Returns the <i>home</i> thread of a combinator that begins now, for {@link #mayStart}. The
   * runtime's shared threads are nobody's home, since a start may block.
   */
  public static @Nullable Thread home() {
    Thread thread = Thread.currentThread();
    return Threads.isRuntimeThread(thread) ? null : thread;
  }

  /** Says whether a scheduled start may go on in place. Otherwise it must move to a worker. */
  public boolean mayStart(@Nullable Thread home) {
    return worker != null || Thread.currentThread() == home;
  }

  /** Says whether this thread is still inside the call that started the scope's tree. */
  public boolean isStarting(Scope scope) {
    return scope.isPartOf(starting);
  }

  /** Says whether this thread has in fact been interrupted, or works for a cancelled body. */
  public boolean isInterrupted() {
    InterruptGate.Owner owner = InterruptGate.interruptibleOwner();
    return (blocked != null && blocked.checkInterrupt())
        || Thread.currentThread().isInterrupted()
        || (owner != null && owner.isCancelled());
  }

  /**
   * Says whether {@link #call} would only call the code, so that the caller need make no lambda.
   */
  public boolean callsDirectly(Scope scope) {
    return worker == null && scope.isCurrent();
  }

  /** Calls users' code for a run. On a worker, cancelling that run interrupts the code. */
  public <R extends @Nullable Object> R call(Run<?> run, Scope scope, UserCode<R> code)
      throws Throwable {
    return worker == null ? scope.call(code) : worker.call(run, scope, code);
  }

  /**
   * Restores the interrupt status if users' code threw {@link InterruptedException}, since the
   * thread's owner must still see the interrupt. A worker has no such owner.
   */
  public void keepInterrupt(Throwable thrown) {
    if (thrown instanceof InterruptedException && worker == null) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Runs the loop that the overview describes.
   *
   * @param next what {@code current} returned
   */
  void drive(Run<?> current, Run<?> top, @Nullable Position saved, Next next) {
    while (true) {
      if (next instanceof Next.StartChild start) {
        current = start.child();
        next = start(current, top, saved);
        if (wasReplaced()) {
          return;
        }
      } else if (next instanceof Next.StartShared start) {
        saved = save(current, top, saved);
        current = start.shared();
        top = current;
        next = start(current, top, saved);
        if (wasReplaced()) {
          return;
        }
      } else if (next instanceof Next.TellParent tell) {
        if (tell.ended() != current) {
          checkInterrupt();
          saved = save(current, top, saved);
          current = tell.ended();
          top = current;
        }
        Parent parent = current.parent;
        next = current.tellParent(this);
        if (parent instanceof Run<?> above) {
          current = above;
          top = above;
        }
      } else if (current != top) {
        Run<?> child = current;
        current = (Run<?>) requireNonNull(child.parent);
        next = child.watch() ? Next.NOTHING : child.tellParent(this);
        if (next instanceof Next.Nothing) {
          next = current.childStarted(child, this);
        }
      } else if (saved != null) {
        current = saved.current;
        top = saved.top;
        saved = saved.earlier;
        next = current.resume(this);
      } else {
        return;
      }
    }
  }

  private Next start(Run<?> run, Run<?> top, @Nullable Position saved) {
    checkInterrupt();
    if (worker != null) {
      worker.notePosition(top, saved);
    }
    return run.start(this);
  }

  /** Immediate results may follow one another for ever, so the loop must look for an interrupt. */
  private void checkInterrupt() {
    if (blocked != null) {
      blocked.checkInterrupt();
    }
  }

  /** Says whether another worker took over the loop while this one was blocked in a start. */
  private boolean wasReplaced() {
    return worker != null && worker.wasReplaced();
  }

  /**
   * A position with nothing left to do is not saved, or a long chain of trees would fill the heap.
   */
  private static @Nullable Position save(Run<?> current, Run<?> top, @Nullable Position saved) {
    return current == top && current.hasEnded() ? saved : new Position(current, top, saved);
  }
}

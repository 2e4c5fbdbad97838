package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.context.UserCode;
import dev.thunkify.internal.thread.InterruptGate;
import dev.thunkify.internal.thread.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree of runs in a loop, so that neither its depth nor a long row of immediate results
 * grows the stack. A run returns its next step to the driver:
 *
 * <ul>
 *   <li>null: it has nothing more to do on this thread;
 *   <li>itself: it has ended, and its parent is to be told;
 *   <li>a new child: that is to be started;
 *   <li>a run of another tree, which shares an outcome with this one: that is to be started, or its
 *       parent told if it has ended.
 * </ul>
 *
 * <p>A driver also knows whose thread it is on: that of the caller who is starting the tree, a
 * worker's, or one that is only borrowed.
 */
public final class Driver {
  /**
   * Where a walk is to go on.
   *
   * @param top the highest run reached; the walk started those between it and {@code run}
   */
  record Bookmark(Run<?> run, Run<?> top, @Nullable Bookmark earlier) {}

  static final Driver BORROWED = new Driver(null, null, null);

  /** The scope of the tree that this thread is starting. */
  private final @Nullable Scope origin;

  private final @Nullable BlockedThread caller;
  private final @Nullable Worker worker;

  Driver(@Nullable Scope origin, @Nullable BlockedThread caller, @Nullable Worker worker) {
    this.origin = origin;
    this.caller = caller;
    this.worker = worker;
  }

  /** Starts a tree of runs, and leaves it unwatched. */
  public static void begin(Run<?> root, Scope scope, @Nullable BlockedThread caller) {
    new Driver(scope, caller, null).begin(root);
  }

  void begin(Run<?> root) {
    drive(root, root, null, root.start(this));
  }

  /**
   * Starts a tree of runs, whose ending goes to {@code parent}.
   *
   * @param origin the tree's scope, or null if this thread is only borrowed
   * @return the root if it has ended already, for the caller to carry on from
   */
  static @Nullable Run<?> launch(Run<?> root, @Nullable Scope origin, Parent parent) {
    root.parent = parent;
    new Driver(origin, null, null).begin(root);
    return root.watch() ? null : root;
  }

  /** Carries on from a run that users' code has ended while it was watched, if there is one. */
  public static void carryOn(@Nullable Run<?> ended) {
    if (ended != null && ended.parent instanceof BlockedThread) {
      ended.tellParent(BORROWED); // That only wakes a thread.
    } else if (ended != null) {
      NestingLimit.enter(() -> carryOnNow(ended));
    }
  }

  /** Does the same at once, however deep the stack is. */
  static void carryOnNow(@Nullable Run<?> ended) {
    if (ended != null) {
      BORROWED.drive(ended, ended, null, ended);
    }
  }

  /**
   * Gives the thread on which a run that begins now may go on with the starts that it schedules.
   */
  public static @Nullable Thread home() {
    Thread thread = Thread.currentThread();
    return Threads.isRuntimeThread(thread) ? null : thread;
  }

  /** Says whether a scheduled start may go on here, or must move to a worker. */
  public boolean mayStart(@Nullable Thread home) {
    return worker != null || Thread.currentThread() == home;
  }

  /** Says whether this thread is inside the very call that started the scope's tree. */
  public boolean isStarting(Scope scope) {
    return scope.isPartOf(origin);
  }

  /** Says whether this thread has in fact been interrupted, or works for a cancelled body. */
  public boolean isInterrupted() {
    InterruptGate.Owner owner = InterruptGate.exposed();
    return (caller != null && caller.checkInterrupt())
        || Thread.currentThread().isInterrupted()
        || (owner != null && owner.isCancelled());
  }

  /** Says whether {@link #call} would do no more than call. */
  public boolean callsDirectly(Scope scope) {
    return worker == null && scope.isCurrent();
  }

  /** Calls users' code for a run. On a worker, the run's cancellation interrupts it. */
  public <R extends @Nullable Object> R call(Run<?> run, Scope scope, UserCode<R> code)
      throws Throwable {
    return worker == null ? scope.call(code) : worker.call(run, scope, code);
  }

  /** Gives the thread back an interrupt that users' code has turned into what it threw. */
  public void keepInterrupt(Throwable thrown) {
    if (thrown instanceof InterruptedException && worker == null) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Works until every run that it has reached waits for something.
   *
   * @param next the step that {@code run} returned
   */
  void drive(Run<?> run, Run<?> top, @Nullable Bookmark bookmark, @Nullable Run<?> next) {
    while (true) {
      if (next == run) {
        Parent parent = run.parent;
        next = run.tellParent(this);
        if (parent instanceof Run<?> above) {
          run = above;
          top = above;
        }
      } else if (next != null) {
        if (caller != null) {
          caller.checkInterrupt(); // Immediate results may follow without end.
        }
        boolean foreign = next.parent != run;
        if (foreign) {
          bookmark = run == top && run.hasEnded() ? bookmark : new Bookmark(run, top, bookmark);
          top = next;
        }
        run = next;
        if (worker != null) {
          worker.note(top, bookmark);
        }
        next = foreign && run.hasEnded() ? run : run.start(this);
        if (worker != null && worker.isHandedOver()) {
          return;
        }
      } else if (run != top) {
        Run<?> child = run;
        run = (Run<?>) requireNonNull(child.parent);
        next = child.watch() ? null : child.tellParent(this);
        if (next == null) {
          next = run.resume(this);
        }
      } else if (bookmark != null) {
        run = bookmark.run;
        top = bookmark.top;
        bookmark = bookmark.earlier;
        next = run.resume(this);
      } else {
        return;
      }
    }
  }
}

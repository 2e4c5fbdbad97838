package dev.thunkify.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.coroutine.Awaiter;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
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
 */
public final class Driver {
  /** Where to go on after a visit to another tree. */
  private static final class Bookmark {
    final Run<?> run;
    final Run<?> top;
    final @Nullable Bookmark earlier;

    Bookmark(Run<?> run, Run<?> top, @Nullable Bookmark earlier) {
      this.run = run;
      this.top = top;
      this.earlier = earlier;
    }
  }

  /** How deep one completion may nest inside another. */
  private static final int MAX_DEPTH = 32;

  /** How many runs are put off, on all threads. While there is none, a wait needs no look-up. */
  private static final AtomicInteger BACKLOG = new AtomicInteger();

  // At rest these hold only the JDK's classes, so a library's thread keeps no class loader alive.
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);
  private static final ThreadLocal<Queue<Run<?>>> PUT_OFF =
      ThreadLocal.withInitial(ArrayDeque::new);

  private Driver() {}

  /** Starts a tree of runs, whose result goes to {@code parent}. */
  public static void start(Run<?> root, Parent parent) {
    root.parent = parent;
    drive(root, root.start(), null);
    if (!root.watch()) {
      drive(root, root, null);
    }
  }

  /**
   * Carries on from a run that ended while it was watched. User code on the way may complete
   * another callback, as the release of a lock does, and so on; past some depth those wait their
   * turn.
   *
   * @param internal whether the runtime ended the run. That may nest deeper, so that a race at the
   *     limit can still cancel its losers and end at once.
   */
  public static void propagate(Run<?> ended, boolean internal) {
    if (ended.parent instanceof Awaiter) {
      ended.tellParent();
      return;
    }
    int[] depth = DEPTH.get();
    if (depth[0] >= (internal ? 2 * MAX_DEPTH : MAX_DEPTH)) {
      PUT_OFF.get().add(ended);
      BACKLOG.incrementAndGet();
      return;
    }
    boolean atLimit = ++depth[0] == MAX_DEPTH;
    try {
      drive(ended, ended, null);
      if (atLimit) {
        catchUp();
      }
    } finally {
      depth[0]--;
    }
  }

  /** Says whether a callback that this thread completed now would have to wait its turn. */
  public static boolean putsOff() {
    return DEPTH.get()[0] >= MAX_DEPTH;
  }

  /**
   * Does what this thread has put off. It comes before every wait, which may depend on that.
   *
   * @return whether there was anything to do
   */
  public static boolean catchUp() {
    boolean worked = false;
    while (BACKLOG.get() > 0 && !PUT_OFF.get().isEmpty()) {
      Run<?> run = PUT_OFF.get().remove();
      BACKLOG.decrementAndGet();
      drive(run, run, null);
      worked = true;
    }
    return worked;
  }

  /**
   * Works until every run that it has reached waits for something.
   *
   * @param top the highest run reached; this thread started those between it and the current run
   * @param next the step that {@code top} returned
   * @param awaiter gets the chance to give up, since immediate results may follow without end
   */
  public static void drive(Run<?> top, @Nullable Run<?> next, @Nullable Awaiter<?> awaiter) {
    Run<?> run = top;
    Bookmark bookmark = null;
    while (true) {
      if (next == run) {
        Parent parent = run.parent;
        next = run.tellParent();
        if (parent instanceof Run<?> above) {
          run = above;
          top = above;
        }
      } else if (next != null) {
        if (awaiter != null) {
          awaiter.cancelIfUnwanted();
        }
        boolean foreign = next.parent != run;
        if (foreign) {
          bookmark = new Bookmark(run, top, bookmark);
          top = next;
        }
        run = next;
        next = foreign && run.hasEnded() ? run : run.start();
      } else if (run != top) {
        Run<?> child = run;
        run = (Run<?>) requireNonNull(child.parent);
        next = child.watch() ? null : child.tellParent();
        if (next == null) {
          next = run.resume();
        }
      } else if (bookmark != null) {
        run = bookmark.run;
        top = bookmark.top;
        bookmark = bookmark.earlier;
        next = run.resume();
      } else {
        return;
      }
    }
  }
}

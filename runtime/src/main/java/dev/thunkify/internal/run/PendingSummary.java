package dev.thunkify.internal.run;

import dev.thunkify.internal.failure.TraceNotes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a tree of runs is waiting for at one moment, in a few words however large the tree is.
 *
 * <p>The tree's own runs are all counted, which costs no more than cancelling them. A shared run
 * may have thousands of waiters with a timeout each, so only the first part of it is looked at.
 */
public final class PendingSummary {
  private static final int MAX_NAMES = 5;
  private static final int MAX_BODIES = 4;
  private static final int MAX_LOOKS_IN_SHARED_RUNS = 200;

  private final Queue<Run<?>> unvisited = new ArrayDeque<>();
  private final Queue<Run<?>> unvisitedShared = new ArrayDeque<>();
  private final Set<Run<?>> seen = new HashSet<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final List<Supplier<@Nullable Throwable>> bodies = new ArrayList<>();
  private long others;
  private long unstarted;
  private long looksLeft = Long.MAX_VALUE;
  private boolean incomplete;

  private PendingSummary() {}

  public static PendingSummary of(Run<?> root) {
    PendingSummary summary = new PendingSummary();
    summary.visit(root);
    summary.visitQueued();
    summary.looksLeft = MAX_LOOKS_IN_SHARED_RUNS;
    while (!summary.unvisitedShared.isEmpty()) {
      summary.visitOnce(summary.unvisitedShared.poll());
      summary.visitQueued();
    }
    summary.seen.clear();
    return summary;
  }

  private void visitQueued() {
    for (Run<?> run = unvisited.poll(); run != null; run = unvisited.poll()) {
      if (!run.hasEnded()) {
        run.summarize(this);
      }
    }
  }

  /** Says whether a cancelled tree is held up by an uncancellable part, and by no coroutine. */
  public static boolean waitsOnlyForUncancellable(Run<?> root) {
    PendingSummary summary = new PendingSummary();
    boolean found = false;
    for (Run<?> run = root; run != null; run = summary.unvisited.poll()) {
      if (!run.hasEnded() && run.isCancellable()) {
        run.summarize(summary);
      } else {
        found |= !run.hasEnded();
      }
      // A shared run inside this one lets its own waiter go, so only its coroutines matter here.
      while (found && !summary.unvisitedShared.isEmpty()) {
        summary.visitOnce(summary.unvisitedShared.poll());
      }
    }
    return found && summary.bodies.isEmpty();
  }

  /** Says whether a run is the root or lies below it, so that the root cannot end before it. */
  public static boolean isWithin(Run<?> sought, Run<?> root) {
    PendingSummary summary = new PendingSummary();
    Run<?> run = root;
    for (; run != null && run != sought; run = summary.unvisited.poll()) {
      if (!run.hasEnded()) {
        run.summarize(summary);
      }
    }
    return run != null;
  }

  /** A run with many children asks this before it looks at each. */
  public boolean mayLookFurther() {
    incomplete |= --looksLeft < 0;
    return !incomplete;
  }

  public void visit(@Nullable Run<?> run) {
    if (run != null) {
      unvisited.add(run);
    }
  }

  /** Visits a run that may also be reached in another way. */
  public void visitOnce(@Nullable Run<?> run) {
    if (run != null && seen.add(run)) {
      visit(run);
    }
  }

  /** Visits a run that the tree waits for, but does not own. */
  public void visitShared(@Nullable Run<?> run) {
    if (run != null) {
      unvisitedShared.add(run);
    }
  }

  public void count(String name, int count) {
    if (counts.size() < MAX_NAMES || counts.containsKey(name)) {
      counts.merge(name, count, Integer::sum);
    } else {
      others += count;
    }
  }

  public void countUnstarted(int members) {
    unstarted += members;
  }

  /**
   * Records a coroutine. Once it has ended, the supplier gives the exception that told it of its
   * cancellation, whose trace shows where it was waiting.
   */
  public void body(Supplier<@Nullable Throwable> signal) {
    if (bodies.size() < MAX_BODIES) {
      bodies.add(signal);
    }
  }

  /**
   * Shows where the first few bodies were waiting, once they have been cancelled and have ended.
   */
  public void addPlacesTo(Throwable error) {
    for (Supplier<@Nullable Throwable> body : bodies) {
      Throwable signal = body.get();
      if (signal != null) {
        error.addSuppressed(TraceNotes.waiting(signal));
      }
    }
  }

  public boolean isEmpty() {
    return counts.isEmpty() && unstarted == 0;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("nothing");
    counts.forEach((name, count) -> text.add(count == 1 ? name : name + " (" + count + ")"));
    if (others > 0) {
      text.add(others + " more");
    }
    if (unstarted > 0) {
      text.add(unstarted + " yet to start");
    }
    if (incomplete) {
      text.add("perhaps more in a shared run");
    }
    return text.toString();
  }
}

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

/** What a tree of runs is waiting for at one moment, in a few words however large it is. */
public final class PendingSummary {
  private static final int MAX_NAMES = 5;
  private static final int MAX_BODIES = 4;

  private final Queue<Run<?>> unvisited = new ArrayDeque<>();
  private final Set<Run<?>> shared = new HashSet<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final List<Supplier<@Nullable Throwable>> bodies = new ArrayList<>();
  private long others;
  private long unstarted;

  private PendingSummary() {}

  public static PendingSummary of(Run<?> root) {
    PendingSummary summary = new PendingSummary();
    for (Run<?> run = root; run != null; run = summary.unvisited.poll()) {
      if (!run.hasEnded()) {
        run.summarize(summary);
      }
    }
    return summary;
  }

  public void visit(@Nullable Run<?> run) {
    if (run != null) {
      unvisited.add(run);
    }
  }

  /** Visits a run that several others may be waiting for. */
  public void visitOnce(@Nullable Run<?> run) {
    if (run != null && shared.add(run)) {
      visit(run);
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
    return text.toString();
  }
}

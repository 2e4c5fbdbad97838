package dev.thunkify.internal.failure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Attaches failures to one another, so that the whole stays small and has no cycle. Some failures
 * cannot take others: a memoized one, and one that was made with suppression disabled. The others
 * then go to the uncaught-exception handler.
 */
public final class Suppression {
  /** An exception that a library keeps in a constant would otherwise grow with every failure. */
  private static final int MAX_SUPPRESSED = 64;

  // Printing and serialization follow causes and suppressed failures by recursion.
  private static final int MAX_REACH = 512;
  private static final int MAX_DEPTH = 32;

  /** Without the lock, two threads could each attach one failure to the other. */
  private static final Object LOCK = new Object();

  /** Guarded by the lock. */
  private static final SharedFailures SHARED = new SharedFailures();

  private Suppression() {}

  /** Returns the first failure with the others suppressed on it, or null if there is none. */
  public static @Nullable Throwable combine(List<Throwable> errors) {
    return errors.isEmpty() ? null : suppress(errors.get(0), errors.subList(1, errors.size()));
  }

  public static <X extends Throwable> X suppress(X first, @Nullable Throwable other) {
    return other == null ? first : suppress(first, List.of(other));
  }

  public static <X extends Throwable> X suppress(X first, List<Throwable> others) {
    return suppress(first, others, 0);
  }

  /**
   * Suppresses failures on {@code first}, and returns it.
   *
   * @param notKept how many further failures there were, of which only the count is left
   */
  public static <X extends Throwable> X suppress(X first, List<Throwable> others, long notKept) {
    report(attach(first, others, notKept));
    return first;
  }

  /** Gives failures that have no receiver to the uncaught-exception handler, as one if possible. */
  public static void report(List<Throwable> errors) {
    for (int reports = 0; !errors.isEmpty() && reports < MAX_SUPPRESSED; reports++) {
      Throwable first = errors.get(0);
      errors = attach(first, errors.subList(1, errors.size()), 0);
      Failures.report(first);
    }
  }

  /** Says that unrelated callers will see this failure, so that nothing more is attached to it. */
  public static void markShared(Throwable error) {
    synchronized (LOCK) {
      Set<Throwable> reach = identitySet();
      gather(error, reach);
      reach.forEach(SHARED::add); // A caller may unwrap the failure and throw its cause.
    }
  }

  /** Returns the failures that {@code first} cannot take. */
  private static List<Throwable> attach(Throwable first, List<Throwable> others, long notKept) {
    if (others.isEmpty() && notKept == 0) {
      return List.of();
    }
    synchronized (LOCK) {
      Set<Throwable> held = identitySet();
      gather(first, held);
      List<Throwable> missing = new ArrayList<>(others);
      missing.removeIf(held::contains);
      if (SHARED.contains(first)) {
        return missing;
      }
      addWithinBounds(first, held, missing, notKept);
      return first.getSuppressed().length == 0 ? missing : List.of();
    }
  }

  private static void addWithinBounds(
      Throwable first, Set<Throwable> held, List<Throwable> others, long notKept) {
    int room = MAX_SUPPRESSED - first.getSuppressed().length;
    int next = 0;
    // The last place is kept for the count of the rest, unless a single failure remains.
    while (next < others.size()
        && (room > 1 || (room == 1 && next == others.size() - 1 && notKept == 0))) {
      Throwable other = others.get(next++);
      if (held.add(other)) {
        room--;
        Set<Throwable> reach = identitySet();
        if (gather(other, reach)
            && !reach.contains(first)
            && held.size() + reach.size() <= MAX_REACH) {
          first.addSuppressed(other);
          held.addAll(reach);
        } else {
          first.addSuppressed(TraceNotes.standIn(other));
        }
      }
    }
    long omitted = others.size() - next + notKept;
    if (omitted > 0 && room > 0) {
      first.addSuppressed(TraceNotes.omitted(omitted));
    }
  }

  /** Adds all that a printed trace of the failure would show. Returns false if that is too much. */
  private static boolean gather(Throwable error, Set<Throwable> reach) {
    reach.add(error);
    List<Throwable> level = List.of(error);
    for (int depth = 0; depth < MAX_DEPTH && reach.size() <= MAX_REACH; depth++) {
      List<Throwable> below = new ArrayList<>();
      for (Throwable link : level) {
        Throwable cause = link.getCause();
        if (cause != null && reach.add(cause)) {
          below.add(cause);
        }
        for (Throwable suppressed : link.getSuppressed()) {
          if (reach.add(suppressed)) {
            below.add(suppressed);
          }
        }
      }
      if (below.isEmpty()) {
        return true;
      }
      level = below;
    }
    return false;
  }

  private static Set<Throwable> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}

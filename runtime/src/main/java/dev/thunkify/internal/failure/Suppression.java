package dev.thunkify.internal.failure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Attaches failures to one another, so that the whole stays small and has no cycle. */
public final class Suppression {
  /** Libraries also keep exceptions in constants, and report them again and again. */
  private static final int MAX_SUPPRESSED = 64;

  // Printing and serialization follow causes and suppressed failures by recursion.
  private static final int MAX_REACH = 512;
  private static final int MAX_DEPTH = 32;

  /** Without it, two threads could each attach one failure to the other. */
  private static final Object LOCK = new Object();

  private Suppression() {}

  /** Returns the first failure with the others suppressed on it, or null if there is none. */
  public static @Nullable Throwable combine(List<Throwable> errors) {
    return errors.isEmpty() ? null : suppress(errors.get(0), errors.subList(1, errors.size()));
  }

  public static <X extends Throwable> X suppress(X first, @Nullable Throwable other) {
    return other == null ? first : suppress(first, List.of(other));
  }

  public static <X extends Throwable> X suppress(X first, List<Throwable> others) {
    if (!others.isEmpty()) {
      synchronized (LOCK) {
        attach(first, others);
      }
    }
    return first;
  }

  private static void attach(Throwable first, List<Throwable> others) {
    Set<Throwable> held = identitySet();
    gather(first, held);
    int room = MAX_SUPPRESSED - first.getSuppressed().length;
    for (int i = 0; i < others.size() && room > 0; i++) {
      Throwable other = others.get(i);
      if (!held.add(other)) {
        continue;
      }
      Set<Throwable> reach = identitySet();
      if (--room == 0 && i < others.size() - 1) {
        first.addSuppressed(TraceNotes.omitted(others.size() - i));
      } else if (gather(other, reach)
          && !reach.contains(first)
          && held.size() + reach.size() <= MAX_REACH) {
        first.addSuppressed(other);
        held.addAll(reach);
      } else {
        first.addSuppressed(TraceNotes.standIn(other));
      }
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

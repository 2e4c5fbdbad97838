package dev.thunkify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Checks that a {@link RandomTree} loses no failure. A failure that an operation reported before
 * its cancellation must be reachable from one that somebody received, unless a combinator that
 * passes over failures went on to succeed.
 */
final class FailureLedger {
  /** One retry, any or settle in the tree. */
  static final class Excuse {
    /** How many more of its members must be seen before it counts as having succeeded. */
    private final AtomicInteger missing = new AtomicInteger(1);

    /** For retry and any, which succeed if one member does. */
    Thunk<Object> bySuccessOf(Thunk<Object> member) {
      return member.map(
          value -> {
            missing.decrementAndGet();
            return value;
          });
    }

    /** For settle, which succeeds once all members have ended. */
    List<Thunk<Object>> byEndOfAll(List<Thunk<Object>> members) {
      missing.set(members.size());
      return members.stream()
          .map(member -> onFailure(bySuccessOf(member), error -> missing.decrementAndGet()))
          .toList();
    }
  }

  private final Map<Throwable, List<Excuse>> reported = new ConcurrentHashMap<>();
  private final Queue<Throwable> received = new ConcurrentLinkedQueue<>();

  /** Those around the part of the tree that is being built. */
  private final Deque<Excuse> enclosing = new ArrayDeque<>();

  /** Builds a part of the tree whose failures the excuse may cover. */
  <T> T under(Excuse excuse, Supplier<T> part) {
    enclosing.push(excuse);
    try {
      return part.get();
    } finally {
      enclosing.pop();
    }
  }

  /** Records the operation's failures. A run that has been cancelled does not get that far. */
  Thunk<Object> watch(Thunk<Object> operation) {
    List<Excuse> excuses = List.copyOf(enclosing);
    return onFailure(operation, error -> reported.put(error, excuses));
  }

  static Thunk<Object> onFailure(Thunk<Object> thunk, ThrowingConsumer<Throwable> action) {
    return thunk.recover(
        error -> {
          action.accept(error);
          throw error;
        });
  }

  void receive(Throwable error) {
    if (error != null) {
      received.add(error);
    }
  }

  List<Throwable> lost() {
    Set<Throwable> reachable = ConcurrentHashMap.newKeySet();
    received.forEach(error -> gather(error, reachable));
    if (reachable.stream().anyMatch(FailureLedger::showsThatABoundWasReached)) {
      return List.of();
    }
    return reported.keySet().stream()
        .filter(error -> !reachable.contains(error))
        .filter(error -> reported.get(error).stream().allMatch(excuse -> excuse.missing.get() > 0))
        .toList();
  }

  private static boolean showsThatABoundWasReached(Throwable note) {
    return String.valueOf(note.getMessage()).matches("And \\d+ more failures|Also failed: .*");
  }

  private static void gather(Throwable error, Set<Throwable> reachable) {
    if (error != null && reachable.add(error)) {
      gather(error.getCause(), reachable);
      for (Throwable suppressed : error.getSuppressed()) {
        gather(suppressed, reachable);
      }
    }
  }
}

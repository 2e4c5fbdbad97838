package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group whose value is made of one element per member, in input order. */
abstract class CollectingGroup<
        M extends @Nullable Object, E extends @Nullable Object, T extends @Nullable Object>
    extends Group<M, T> {
  private final Function<List<E>, T> finisher;
  private final @Nullable Disposal disposal;
  private final @Nullable Object[] elements;

  /** The members' results that have a discard action. Guarded by itself. */
  private final List<Ending<?>> held = new ArrayList<>();

  /** The same, of the results that fail the group. Guarded by itself. */
  private final List<Ending<?>> failed = new ArrayList<>();

  CollectingGroup(
      List<Thunk<? extends M>> members,
      int limit,
      Function<List<E>, T> finisher,
      Scope scope,
      @Nullable Disposal disposal) {
    super(members, limit, scope, null);
    this.finisher = finisher;
    this.disposal = disposal;
    this.elements = new @Nullable Object[members.size()];
  }

  /** Stores the element that was made of a member's result. */
  final void collect(int index, E element, Ending<M> ending) {
    elements[index] = element;
    keep(ending, held);
  }

  /** Makes a member's failure part of the group's. */
  final void fail(Throwable error, Ending<M> ending) {
    addFailure(error);
    keep(ending, failed);
  }

  /**
   * Finds the failures that were collected as elements, when the group gives no value after all.
   *
   * @param collected has null for each member that gave no element
   */
  List<Throwable> failuresAmong(List<? extends @Nullable E> collected) {
    return List.of();
  }

  private static void keep(Ending<?> ending, List<Ending<?>> results) {
    if (ending.disposal != null) {
      synchronized (results) {
        results.add(ending);
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Only collect writes the array.
  final Ending<T> conclude(@Nullable Throwable failure, List<Throwable> earlier) {
    List<E> collected = (List<E>) Collections.unmodifiableList(Arrays.asList(elements));
    if (failure == null && !isCancelled()) {
      try {
        T value = finisher.apply(collected);
        return Ending.success(value, null).holding(held).within(disposal);
      } catch (Throwable fromUserKey) {
        failure = fromUserKey;
      }
    }
    held.forEach(Ending::discard);
    Ending<T> ending =
        failure == null ? Ending.cancelled(null) : Ending.<T>failure(failure).holding(failed);
    List<Throwable> inHand = new ArrayList<>(failuresAmong(collected));
    for (Ending<?> discarded : held) {
      if (discarded.error != null) {
        inHand.remove(discarded.error); // It has gone back to its fork.
      }
    }
    return ending.alongWith(inHand).alongWith(earlier);
  }
}

package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group whose value is made of one element per member, in input order. */
public abstract class Collecting<
        M extends @Nullable Object, E extends @Nullable Object, T extends @Nullable Object>
    extends Group<M, T> {
  private final Function<List<E>, T> finisher;
  private final @Nullable Disposal discard;
  private final @Nullable Object[] elements;

  /** The members' results that have a discard action. Guarded by itself. */
  private final List<Ending<?>> held = new ArrayList<>();

  /** The same, of the results that fail the group. Guarded by itself. */
  private final List<Ending<?>> failed = new ArrayList<>();

  public Collecting(
      List<Thunk<? extends M>> members,
      int limit,
      Function<List<E>, T> finisher,
      @Nullable Disposal discard) {
    super(members, limit, null);
    this.finisher = finisher;
    this.discard = discard;
    this.elements = new @Nullable Object[members.size()];
  }

  /** Stores the element that was made of a member's result. */
  public final void collect(int index, E element, Ending<M> result) {
    elements[index] = element;
    keep(result, held);
  }

  /** Makes a member's failure part of the group's. */
  public final void fail(Throwable error, Ending<M> result) {
    addFailure(error);
    keep(result, failed);
  }

  private static void keep(Ending<?> result, List<Ending<?>> results) {
    if (result.discard != null) {
      synchronized (results) {
        results.add(result);
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Only collect writes the array.
  public final Ending<T> conclude(@Nullable Throwable failure) {
    if (failure == null && !isCancelled()) {
      try {
        T value = finisher.apply((List<E>) Collections.unmodifiableList(Arrays.asList(elements)));
        return Ending.success(value, null).holding(held).within(discard);
      } catch (Throwable fromUserKey) {
        failure = fromUserKey;
      }
    }
    held.forEach(Ending::discard);
    return failure == null ? Ending.cancelled(null) : Ending.<T>failure(failure).holding(failed);
  }
}

package dev.thunkify.internal.iteration;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams an iterator one element at a time. For a parallel stream, the JDK's own adapter would
 * fetch a batch first. That would run a generator ahead of its consumer, and hold events back.
 */
public final class SequentialSpliterator<T extends @Nullable Object>
    extends Spliterators.AbstractSpliterator<T> {
  private final Iterator<T> iterator;

  public SequentialSpliterator(Iterator<T> iterator) {
    super(Long.MAX_VALUE, ORDERED);
    this.iterator = iterator;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    boolean more = iterator.hasNext();
    if (more) {
      action.accept(iterator.next());
    }
    return more;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }
}

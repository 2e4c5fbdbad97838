package dev.thunkify.internal.generator;

import dev.thunkify.generator.Step;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Iterates over a generator, which it resumes only when asked for an element. */
final class YieldIterator<Y extends @Nullable Object> implements Iterator<Y>, Spliterator<Y> {
  private final GeneratorHandle<Y, ?, ?> controls;
  private @Nullable Step<Y, ?> ahead;

  YieldIterator(GeneratorHandle<Y, ?, ?> controls) {
    this.controls = controls;
  }

  @Override
  public boolean hasNext() {
    if (ahead == null) {
      try {
        ahead = controls.call(MessageKind.NEXT, null);
      } catch (Throwable failure) {
        throw GeneratorHandle.unchecked(failure);
      }
    }
    return !ahead.done();
  }

  @Override
  public Y next() {
    if (hasNext() && ahead instanceof Step.Yielded<Y, ?> yielded) {
      ahead = null;
      return yielded.value();
    }
    throw new NoSuchElementException("The generator is finished");
  }

  @Override
  public boolean tryAdvance(Consumer<? super Y> action) {
    boolean more = hasNext();
    if (more) {
      action.accept(next());
    }
    return more;
  }

  @Override
  public void forEachRemaining(Consumer<? super Y> action) {
    Iterator.super.forEachRemaining(action);
  }

  /** The JDK's adapter would split off batches, and so run the body ahead of a parallel stream. */
  @Override
  public @Nullable Spliterator<Y> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }
}

package dev.thunkify.internal.generator;

import dev.thunkify.generator.Step;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Iterates over a generator, which it resumes only when asked for an element. */
final class GeneratorIterator<Y extends @Nullable Object> implements Iterator<Y> {
  private final GeneratorHandle<Y, ?, ?> handle;

  /** The step that {@link #hasNext} has taken and {@link #next} has not returned yet. */
  private @Nullable Step<Y, ?> pending;

  GeneratorIterator(GeneratorHandle<Y, ?, ?> handle) {
    this.handle = handle;
  }

  @Override
  public boolean hasNext() {
    if (pending == null) {
      pending = handle.callUnchecked(MessageKind.NEXT);
    }
    return !pending.done();
  }

  @Override
  public Y next() {
    if (hasNext() && pending instanceof Step.Yielded<Y, ?> yielded) {
      pending = null;
      return yielded.value();
    }
    throw new NoSuchElementException("The generator is finished");
  }
}

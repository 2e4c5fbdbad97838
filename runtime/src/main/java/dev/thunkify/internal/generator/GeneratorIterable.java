package dev.thunkify.internal.generator;

import dev.thunkify.generator.Generator;
import dev.thunkify.internal.iteration.SequentialSpliterator;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** {@link Generator#iterable} and {@link Generator#stream}. */
public final class GeneratorIterable<Y extends @Nullable Object> implements Iterable<Y> {
  private final Generator.Producer<Y> producer;
  private final GeneratorHandle.Accessor accessor;

  public GeneratorIterable(Generator.Producer<Y> producer, GeneratorHandle.Accessor accessor) {
    this.producer = producer;
    this.accessor = accessor;
  }

  GeneratorState<Y, ?, ?> newState(GeneratorThread thread) {
    return new GeneratorState<Y, @Nullable Void, @Nullable Void>(producer, accessor, thread);
  }

  public Stream<Y> stream() {
    GeneratorHandle<Y, ?, ?> handle = new GeneratorHandle<>(newState(new GeneratorThread()));
    return StreamSupport.stream(
            new SequentialSpliterator<Y>(new GeneratorIterator<Y>(handle)), false)
        .onClose(handle::close);
  }

  @Override
  public Iterator<Y> iterator() {
    return new GeneratorIterator<Y>(new GeneratorHandle<>(newState(new GeneratorThread())));
  }
}

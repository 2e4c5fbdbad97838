package dev.thunkify.internal.generator;

import dev.thunkify.generator.Generator;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** {@link Generator#iterable} and {@link Generator#stream}. */
public final class GeneratorIterable<Y extends @Nullable Object> implements Iterable<Y> {
  private final Generator.Producer<Y> producer;
  private final GeneratorHandle.Key key;

  public GeneratorIterable(Generator.Producer<Y> producer, GeneratorHandle.Key key) {
    this.producer = producer;
    this.key = key;
  }

  GeneratorState<Y, ?, ?> routine(GeneratorThread generatorThread) {
    return new GeneratorState<Y, @Nullable Void, @Nullable Void>(producer, key, generatorThread);
  }

  public Stream<Y> stream() {
    GeneratorHandle<Y, ?, ?> controls = new GeneratorHandle<>(routine(new GeneratorThread()));
    return StreamSupport.stream(new YieldIterator<Y>(controls), false).onClose(controls::close);
  }

  @Override
  public Iterator<Y> iterator() {
    return new YieldIterator<Y>(new GeneratorHandle<>(routine(new GeneratorThread())));
  }
}

package dev.thunkify.internal.generator;

import dev.thunkify.generator.Generator;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** {@link Generator#iterable} and {@link Generator#stream}. */
public final class Produced<Y extends @Nullable Object> implements Iterable<Y> {
  private final Generator.Producer<Y> producer;
  private final Controls.Key key;

  public Produced(Generator.Producer<Y> producer, Controls.Key key) {
    this.producer = producer;
    this.key = key;
  }

  Routine<Y, ?, ?> routine(Strand strand) {
    return new Routine<Y, @Nullable Void, @Nullable Void>(producer, key, strand);
  }

  public Stream<Y> stream() {
    Controls<Y, ?, ?> controls = new Controls<>(routine(new Strand()));
    return StreamSupport.stream(new YieldIterator<Y>(controls), false).onClose(controls::close);
  }

  @Override
  public Iterator<Y> iterator() {
    return new YieldIterator<Y>(new Controls<>(routine(new Strand())));
  }
}

package dev.thunkify.internal.generator;

import dev.thunkify.generator.Generator;
import dev.thunkify.generator.Step;
import java.lang.ref.Reference;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** What a generator's caller holds. The body's thread must not, so that losing it can close it. */
public final class GeneratorHandle<
    Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object> {
  /** Gets at the controls inside a {@link Generator}, which its public API does not show. */
  public interface Key {
    <Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
        GeneratorHandle<Y, S, R> unlock(Generator<Y, S, R> generator);
  }

  final GeneratorState<Y, S, R> routine;

  public GeneratorHandle(Generator.Body<Y, S, R> body, Key key) {
    this(new GeneratorState<>(body, key));
  }

  GeneratorHandle(GeneratorState<Y, S, R> routine) {
    this.routine = routine;
  }

  public Step<Y, R> call(MessageKind message, @Nullable Object payload) throws Exception {
    try {
      return routine.call(message, payload, this);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  public void close() {
    try {
      call(MessageKind.CLOSE, null);
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return failure instanceof RuntimeException same ? same : new CompletionException(failure);
  }
}

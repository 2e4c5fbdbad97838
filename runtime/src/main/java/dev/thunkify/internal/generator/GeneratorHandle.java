package dev.thunkify.internal.generator;

import dev.thunkify.generator.Generator;
import dev.thunkify.generator.Step;
import java.lang.ref.Reference;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The part of a generator that only its caller refers to. The body's thread keeps the {@link
 * GeneratorState} alive but not this handle. So the handle is collected once the caller has dropped
 * the generator, and that closes a paused body.
 */
public final class GeneratorHandle<
    Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object> {
  /** Gets the handle of a {@link Generator}, which the public API does not show. */
  public interface Accessor {
    <Y extends @Nullable Object, S extends @Nullable Object, R extends @Nullable Object>
        GeneratorHandle<Y, S, R> handleOf(Generator<Y, S, R> generator);
  }

  final GeneratorState<Y, S, R> state;

  public GeneratorHandle(Generator.Body<Y, S, R> body, Accessor accessor) {
    this(new GeneratorState<>(body, accessor));
  }

  GeneratorHandle(GeneratorState<Y, S, R> state) {
    this.state = state;
  }

  public Step<Y, R> call(MessageKind kind, @Nullable Object payload) throws Exception {
    try {
      return state.call(kind, payload, this);
    } catch (InterruptedException thrown) {
      Thread.interrupted(); // The exception takes the place of the interrupt status.
      throw thrown;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  public void close() {
    callUnchecked(MessageKind.CLOSE);
  }

  /** Makes a call for a method that cannot throw checked exceptions. */
  Step<Y, R> callUnchecked(MessageKind kind) {
    try {
      return state.call(kind, null, this);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new CompletionException(checked);
    } finally {
      Reference.reachabilityFence(this);
    }
  }
}

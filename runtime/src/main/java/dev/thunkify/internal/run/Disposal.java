package dev.thunkify.internal.run;

import dev.thunkify.ThrowingConsumer;
import dev.thunkify.internal.failure.Failures;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a value that nobody will receive. A run is opened with the chain of every {@code
 * onDiscard} that its value would pass unchanged, so a late value finds them when the run is gone.
 */
public final class Disposal {
  private final @Nullable ThrowingConsumer<@Nullable Object> action;

  /** The results that this one is made of. */
  private final List<Ending<?>> parts;

  /** The rest of the chain. */
  private final @Nullable Disposal outer;

  public Disposal(
      @Nullable ThrowingConsumer<@Nullable Object> action,
      List<Ending<?>> parts,
      @Nullable Disposal outer) {
    this.action = action;
    this.parts = parts;
    this.outer = outer;
  }

  @SuppressWarnings("unchecked") // The chain only meets values of the thunk that it was made for.
  public static Disposal of(ThrowingConsumer<?> action, @Nullable Disposal outer) {
    return new Disposal((ThrowingConsumer<@Nullable Object>) action, List.of(), outer);
  }

  public static void release(Ending<?> unreceived) {
    Queue<Ending<?>> results = new ArrayDeque<>(4);
    for (Ending<?> result = unreceived; result != null; result = results.poll()) {
      for (Disposal link = result.discard; link != null; link = link.outer) {
        results.addAll(link.parts);
        if (link.action != null) {
          try {
            link.action.accept(result.value());
          } catch (Throwable error) {
            Failures.report(error);
          }
        }
      }
    }
  }
}

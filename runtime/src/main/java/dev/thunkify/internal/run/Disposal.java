package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a value that nobody will receive. A run is opened with the chain of every {@code
 * onDiscard} that its value would pass unchanged, so a late value finds them when the run is gone.
 */
public final class Disposal {
  /** Throws nothing. */
  private final @Nullable Consumer<@Nullable Object> action;

  /** The endings that this one is made of. */
  private final List<Ending<?>> parts;

  /** The rest of the chain. */
  private final @Nullable Disposal outer;

  public Disposal(
      @Nullable Consumer<@Nullable Object> action,
      List<Ending<?>> parts,
      @Nullable Disposal outer) {
    this.action = action;
    this.parts = parts;
    this.outer = outer;
  }

  static void release(Ending<?> unreceived) {
    Queue<Ending<?>> endings = new ArrayDeque<>(4);
    for (Ending<?> ending = unreceived; ending != null; ending = endings.poll()) {
      for (Disposal link = ending.disposal; link != null; link = link.outer) {
        endings.addAll(link.parts);
        if (link.action != null) {
          link.action.accept(ending.value());
        }
      }
    }
  }
}

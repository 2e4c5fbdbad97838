package dev.thunkify.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a value that nobody will receive. It is a chain of {@code onDiscard} actions.
 * Each run is opened with the actions of every enclosing thunk that would pass its value on
 * unchanged. So a value that arrives late still finds them, when the rest of the tree is gone.
 */
public final class Disposal {
  /** Throws nothing. */
  private final @Nullable Consumer<@Nullable Object> action;

  /** Endings that are contained in the value, such as the members of an {@code all}. */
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

  /** Returns the parts whose value is that very object. */
  public List<Ending<?>> partsThatAre(@Nullable Object value) {
    List<Ending<?>> found = new ArrayList<>(parts);
    found.removeIf(part -> part.value() != value);
    return found;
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

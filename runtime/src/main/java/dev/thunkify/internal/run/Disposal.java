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

  /** The last link of the chain, if that link takes the value in the place of all the others. */
  private final @Nullable Disposal receiver;

  /** Makes the end of a chain that receives the value, so that no earlier action gets it too. */
  public Disposal(Consumer<@Nullable Object> receiver) {
    this.action = receiver;
    this.parts = List.of();
    this.outer = null;
    this.receiver = this;
  }

  public Disposal(
      @Nullable Consumer<@Nullable Object> action,
      List<Ending<?>> parts,
      @Nullable Disposal outer) {
    this.action = action;
    this.parts = parts;
    this.outer = outer;
    this.receiver = outer == null ? null : outer.receiver;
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
      Disposal first = ending.disposal;
      if (first != null && first.receiver != null) {
        first = first.receiver;
      }
      for (Disposal link = first; link != null; link = link.outer) {
        endings.addAll(link.parts);
        if (link.action != null) {
          link.action.accept(ending.value());
        }
      }
    }
  }
}

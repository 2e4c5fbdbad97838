package dev.thunkify.processor.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a method of a deep wrapper does to the values that pass through it.
 *
 * @param wrapper the wrapper in which the result is handed out, if it is wrapped
 * @param unwrapped the positions of the wrapped method's parameters whose arguments are unwrapped
 */
public record Conversions(Type.@Nullable Planned wrapper, Set<Integer> unwrapped) {
  public static final Conversions NONE = new Conversions(null, Set.of());

  /** The type in which a result of this type is handed out. */
  public Type handedOut(Type result) {
    return wrapper == null ? result : wrapper;
  }
}

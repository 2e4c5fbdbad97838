package dev.thunkify.processor.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What one method of a generated callback does.
 *
 * @param error the position of the parameter that holds the failure, or {@link #NO_ERROR}
 * @param values the positions of the parameters that make up the result
 */
public record Reaction(Method method, Kind kind, int error, List<Integer> values) {
  public static final int NO_ERROR = -1;

  /** The things that a callback's method can do. */
  public enum Kind {
    /** Reports the values, or the error if there is one. */
    COMPLETE,
    /** Keeps the values, which are given on a failure too, for {@link #RELEASE}. */
    HOLD,
    /** Does what it did by default, and has the held values reported once they are there. */
    RELEASE,
    FAIL,
    /** Reports a {@code CancellationException}. */
    CANCELLED,
    /** Hands on the action that stops the operation. */
    ON_CANCEL
  }

  /** Completes with the parameter at {@code error} as the failure and the others as the result. */
  public static Reaction complete(Method method, int error) {
    List<Integer> values =
        IntStream.range(0, method.parameters().size()).filter(i -> i != error).boxed().toList();
    return new Reaction(method, Kind.COMPLETE, error, values);
  }

  public static Reaction fail(Method method, int error) {
    return new Reaction(method, Kind.FAIL, error, List.of());
  }

  public static Reaction of(Method method, Kind kind) {
    return new Reaction(method, kind, NO_ERROR, List.of());
  }
}

package dev.thunkify.processor.model;

import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What one method of a generated callback does.
 *
 * @param error the position of the parameter that holds the failure, or {@link #NO_ERROR}
 * @param values the positions of the parameters that make up the result or the item
 * @param handle the parameter through which an events form unsubscribes, if there is one
 * @param failing how the method fails, where a {@code Throwable} is not all there is to it
 */
public record Reaction(
    Method method,
    Kind kind,
    int error,
    List<Integer> values,
    @Nullable Handle handle,
    @Nullable Failing failing) {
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
    ON_CANCEL,
    /** Emits the values, or fails with the error if there is one. */
    ITEM,
    /** Ends the events, or fails them with the error if there is one. */
    END,
    /** Takes the handle of a subscription, if there is one. */
    START,
    /** Reports what the wrapped future holds, now that it is done. */
    READ_FUTURE,
    /** Does nothing. */
    IGNORE
  }

  public Reaction(Method method, Kind kind, int error, List<Integer> values) {
    this(method, kind, error, values, null, null);
  }

  public Reaction(
      Method method, Kind kind, int error, List<Integer> values, @Nullable Handle handle) {
    this(method, kind, error, values, handle, null);
  }

  public Reaction with(Method other) {
    return new Reaction(other, kind, error, values, handle, failing);
  }

  public Reaction with(Failing other) {
    return new Reaction(method, kind, error, values, handle, other);
  }

  /** Whether the failure is inside one of the values. */
  public boolean readsItsResult() {
    return failing != null && failing.inResult() != null;
  }

  /** Whether the method has to look at its parameters to tell a failure from the other outcome. */
  public boolean branches() {
    return kind != Kind.FAIL
        && (failing != null || (error != NO_ERROR && (kind == Kind.ITEM || kind == Kind.END)));
  }

  /** Whether the method must answer, which only the body that it overrides can do. */
  public boolean returnsDefault() {
    return !NoValue.is(method.returnType());
  }

  /** Whether its values are what the form gives to its caller. */
  public boolean givesValues() {
    return kind == Kind.COMPLETE || kind == Kind.HOLD || kind == Kind.ITEM;
  }

  public boolean hasDemand() {
    return handle != null && handle.hasDemand();
  }

  /**
   * Whether the method also runs its inherited body. A default may be what calls the method whose
   * values are held, or what sets a subscription going. Where the emitter has the demand, nothing
   * else must ask for items.
   */
  public boolean keepsDefault() {
    return kind == Kind.RELEASE
        || (kind == Kind.START && !hasDemand() && !method.has(Modifier.ABSTRACT));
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

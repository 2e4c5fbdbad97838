package dev.thunkify.wiring;

import static java.util.Objects.requireNonNull;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Events;
import dev.thunkify.internal.step.WrapStep;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wraps what a {@linkplain Thunkify#deep deep wrapper} hands out, and unwraps what it is given.
 * Null always stays null.
 */
public final class Deep {
  private Deep() {}

  /**
   * Wraps an object, unless it has the wrapper's type already. If the object is a wrapper of
   * another type, the object behind that is wrapped, so there are never two layers.
   *
   * @param value the object, or null
   * @param wrapperType the class of the wrapper, which is the erasure of {@code W}
   * @param wrap the wrapper's {@code wrap} method
   * @param <T> the wrapped type
   * @param <W> the wrapper's type
   * @return the wrapper, or null
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A wrapper has its wrapped type's arguments.
  public static <T extends @Nullable Object, W extends @Nullable Object> W wrap(
      T value, Class<?> wrapperType, Function<T, W> wrap) {
    return value == null || wrapperType.isInstance(value) ? (W) value : wrap.apply(unwrap(value));
  }

  /**
   * {@linkplain #wrap Wraps} the result of a thunk. Unlike a function given to {@link Thunk#map},
   * this does not take the result over: a result that nobody receives is wrapped too, and reaches
   * an {@link Thunk#onDiscard} on the returned thunk.
   *
   * @param thunk the thunk, which must have no {@code onDiscard} of its own
   * @param wrapperType the class of the wrapper, which is the erasure of {@code W}
   * @param wrap the wrapper's {@code wrap} method
   * @param <T> the wrapped type
   * @param <W> the wrapper's type
   * @return a thunk that runs and is cancelled as the given one
   */
  @CheckReturnValue
  public static <T extends @Nullable Object, W extends @Nullable Object> Thunk<W> wrapResult(
      Thunk<T> thunk, Class<?> wrapperType, Function<T, W> wrap) {
    return new WrapStep<>(requireNonNull(thunk, "thunk"), wrapping(wrapperType, wrap));
  }

  /**
   * {@linkplain #wrap Wraps} each item. An item that nobody receives is wrapped too, and reaches an
   * {@link Events#onDiscard} on the returned events.
   *
   * @param events the events, which must have no {@code onDiscard} of their own
   * @param wrapperType the class of the wrapper, which is the erasure of {@code W}
   * @param wrap the wrapper's {@code wrap} method
   * @param <T> the wrapped type
   * @param <W> the wrapper's type
   * @return events that subscribe and unsubscribe as the given ones
   */
  @CheckReturnValue
  public static <T extends @Nullable Object, W extends @Nullable Object> Events<W> wrapItems(
      Events<T> events, Class<?> wrapperType, Function<T, W> wrap) {
    return events.<W>map(wrapping(wrapperType, wrap)::apply);
  }

  private static <T extends @Nullable Object, W extends @Nullable Object> Function<T, W> wrapping(
      Class<?> wrapperType, Function<T, W> wrap) {
    requireNonNull(wrapperType, "wrapperType");
    requireNonNull(wrap, "wrap");
    return value -> Deep.<T, W>wrap(value, wrapperType, wrap);
  }

  /**
   * Gives a library its own object back, since the library may cast that object or compare it by
   * identity.
   *
   * @param value any object, or null
   * @param <T> a type of the library, and not a wrapper's type
   * @return the wrapped object if {@code value} came from the {@code wrap} method of an interface's
   *     wrapper, and otherwise {@code value}
   */
  @SuppressWarnings("unchecked") // The wrapped object has every type but the wrappers' own.
  public static <T extends @Nullable Object> T unwrap(T value) {
    T inner = value;
    while (inner instanceof Forwarder forwarder) {
      inner = (T) forwarder.thunkifyDelegate();
    }
    return inner;
  }

  /**
   * {@linkplain #unwrap Unwraps} the arguments of a method with a variable number of them. The
   * given array is never changed.
   *
   * @param values the arguments, or null
   * @param type the element type that the method declares, erased
   * @param <T> a type of the library, and not a wrapper's type
   * @return the same array if it holds no wrapper, and otherwise a copy with elements of that type
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The copy has the declared element type.
  public static <T extends @Nullable Object> T[] unwrapEach(T @Nullable [] values, Class<?> type) {
    if (values == null || Arrays.stream(values).noneMatch(Forwarder.class::isInstance)) {
      return values;
    }
    T[] copy = (T[]) Array.newInstance(type, values.length);
    Arrays.setAll(copy, i -> unwrap(values[i]));
    return copy;
  }
}

package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.failure.ReportedValues;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A failure that a library reported to its callback without a {@code Throwable}, such as a status
 * code. The forms that are generated for a {@link Thunkify.Shape} fail with it.
 *
 * <pre>{@code
 * try {
 *   await(channel.publish(text));
 * } catch (CallbackException e) {
 *   int code = e.value(Integer.class);
 * }
 * }</pre>
 *
 * <p>The message names the API's method and the callback's method, and shows the reported values.
 * If one of those is a {@code Throwable}, it is the cause. Serialization keeps the message and
 * drops the values, which need not be serializable.
 */
public final class CallbackException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The API's method. */
  private final String operation;

  /** The callback's method. */
  private final String callbackMethod;

  /** Null after deserialization. */
  private final transient @Nullable List<@Nullable Object> values;

  /**
   * Makes the exception.
   *
   * @param operation the API's method, such as {@code "Channel.publish"}
   * @param callbackMethod the callback's method, such as {@code "AckListener.onRefused"}
   * @param values what the library passed to that method
   */
  public CallbackException(String operation, String callbackMethod, @Nullable Object... values) {
    this(
        operation,
        callbackMethod,
        new ArrayList<@Nullable Object>(Arrays.asList(values)),
        List.of());
  }

  private CallbackException(
      String operation, String callbackMethod, List<@Nullable Object> values, List<?> hidden) {
    super(message(operation, callbackMethod, values, hidden));
    this.operation = operation;
    this.callbackMethod = callbackMethod;
    this.values = Collections.unmodifiableList(values);
    for (Object value : values) {
      if (value instanceof Throwable cause && getCause() == null) {
        initCause(cause);
      }
    }
  }

  /**
   * Keeps the arguments of the call out of the message. Some libraries hand an argument back to the
   * callback, and an argument may be a secret.
   *
   * <p>The message leaves out every word and number that also occurs in the text of an argument,
   * such as in an element of a list or in a component of a record. It also leaves out a whole
   * argument of eight or more characters inside a longer word. A library's object may quote a part
   * of an argument that the argument's own text lacks, as a response does with its request's
   * address. So if an argument is more than a string or a number, the message shows only strings,
   * numbers, booleans, enums and records of those, and any other value by its class.
   *
   * @param arguments the arguments of the call
   * @return a new exception with the same values
   */
  @CheckReturnValue
  public CallbackException hiding(@Nullable Object... arguments) {
    return new CallbackException(operation, callbackMethod, values(), Arrays.asList(arguments));
  }

  /**
   * Gives what the library reported. Parameters that only hand back the wrapped object, its handle
   * or a context are left out.
   *
   * @return the values in the order of the callback's parameters; the list cannot be changed, and
   *     may hold null
   */
  public List<@Nullable Object> values() {
    return values == null ? Collections.<@Nullable Object>emptyList() : values;
  }

  /**
   * Gives the first reported value of a type.
   *
   * @param type the class of the value; {@code int.class} does as well as {@code Integer.class}
   * @param <V> the type of the value
   * @return the value, which is not null
   * @throws NoSuchElementException if no value has that type
   */
  @SuppressWarnings("unchecked") // The class of a primitive type is a Class of its wrapper.
  public <V> V value(Class<V> type) {
    Class<?> wanted = type.isPrimitive() ? wrapperOf(type) : type;
    for (Object value : values()) {
      if (value != null && wanted.isInstance(value)) {
        return (V) value;
      }
    }
    throw new NoSuchElementException(
        callbackMethod + " reported no " + type.getName() + ". Call values() to see what it did.");
  }

  private static Class<?> wrapperOf(Class<?> primitive) {
    return MethodType.methodType(primitive).wrap().returnType();
  }

  private static String message(
      String operation, String callbackMethod, List<@Nullable Object> values, List<?> hidden) {
    requireNonNull(operation, "operation");
    requireNonNull(callbackMethod, "callbackMethod");
    StringJoiner text = new StringJoiner(", ", operation + " failed: " + callbackMethod + "(", ")");
    values.forEach(value -> text.add(ReportedValues.show(value, hidden)));
    return text.toString();
  }
}

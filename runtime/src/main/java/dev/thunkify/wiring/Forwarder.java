package dev.thunkify.wiring;

/**
 * Marks the object that the {@code wrap} method of an interface's wrapper makes, so that {@link
 * Deep#unwrap} can find the object behind it. Only generated code should implement this interface.
 */
public interface Forwarder {
  /**
   * Gives the wrapped object. The name is chosen so that no wrapped interface has it too.
   *
   * @return the object to which every call is passed on
   */
  Object thunkifyDelegate();
}

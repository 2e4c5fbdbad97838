package dev.thunkify.processor.model;

/** A method that passes its arguments on to the wrapped method of the same signature. */
public record CallbackForm(Method method, Header header, Conversions conversions) {
  public CallbackForm(Method method, Header header) {
    this(method, header, Conversions.NONE);
  }
}

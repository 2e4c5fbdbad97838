package dev.thunkify.processor.find;

/** How much the user has said about a method, from least to most. */
public enum Basis {
  /** Nothing names the method. */
  INFERRED,
  /** An adapter, a shape or {@code events} names the method. */
  DESCRIBED,
  /** The method is named in {@code only}, or its callback is marked. */
  VOUCHED
}

package dev.thunkify.processor.find;

/** How much the user has said about a method, from least to most. */
public enum Basis {
  /** Nothing names the method. */
  INFERRED,
  /** An adapter or a shape names the method. */
  DESCRIBED,
  /** The method is named in {@code only} or {@code events}, or its callback is marked. */
  VOUCHED
}

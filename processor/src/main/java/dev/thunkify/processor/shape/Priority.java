package dev.thunkify.processor.shape;

import java.util.List;
import java.util.stream.Stream;

/**
 * The order in which matches are served: first among the parameters of a method, and then among the
 * members of a wrapper. A match of a lower priority counts only where it disturbs nothing of a
 * higher one, and it never causes an error. That is how the processor can learn a new shape without
 * breaking a build that worked.
 */
public enum Priority {
  /** The plain shapes, and whatever the user has marked. A clash between these is an error. */
  HIGH,
  /** The looser shapes, such as callbacks whose methods return {@code Void} or {@code Unit}. */
  MEDIUM,
  /** Whatever an earlier release left without a form, and a program may have been built around. */
  LOW;

  static Priority mediumIf(boolean isLoose) {
    return isLoose ? MEDIUM : HIGH;
  }

  public boolean isAtLeast(Priority other) {
    return compareTo(other) <= 0;
  }

  /** This priority and those below it, in order. */
  public List<Priority> andBelow() {
    return Stream.of(values()).filter(this::isAtLeast).toList();
  }
}

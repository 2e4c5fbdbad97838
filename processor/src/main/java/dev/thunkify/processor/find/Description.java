package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.request.Job;

/** The adapters or the shape with which the user has described a callback. */
public interface Description {
  /** Why the parameter counts as the callback. */
  Why why();

  /** Reports what is wrong with using the description here. That matters only if it is used. */
  void reportFaults(Job job);

  /** Whether the user says that the description unsubscribes by itself. */
  default boolean unsubscribes() {
    return false;
  }
}

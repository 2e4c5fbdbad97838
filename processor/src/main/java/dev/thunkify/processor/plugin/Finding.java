package dev.thunkify.processor.plugin;

import com.sun.source.util.TreePath;
import dev.thunkify.processor.message.Message;
import javax.lang.model.element.ExecutableElement;

/** A message, and the code at which it points. */
record Finding(TreePath place, String text) {
  /** Takes the call, {@code new} or method reference that gives what is dropped. */
  static Finding ofDrop(TreePath call, ExecutableElement method, Message message) {
    return new Finding(call, message.format(Methods.describe(method)));
  }
}

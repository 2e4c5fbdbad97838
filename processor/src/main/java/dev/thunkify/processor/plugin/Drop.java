package dev.thunkify.processor.plugin;

import com.sun.source.util.TreePath;
import dev.thunkify.processor.message.Message;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;

/**
 * A thunk, an {@code Events} or a cursor that nobody receives.
 *
 * @param call the call, {@code new} or method reference that gives it
 * @param method what that calls
 */
record Drop(TreePath call, ExecutableElement method, Message message) {
  String text() {
    Name owner = Methods.ownerOf(method).getSimpleName();
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return message.format(owner.isEmpty() ? "an anonymous class" : "new " + owner);
    }
    return message.format((owner.isEmpty() ? "" : owner + ".") + method.getSimpleName());
  }
}

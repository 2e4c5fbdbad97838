package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.types.Subject;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/**
 * A valid {@code @Thunkify.Shape}.
 *
 * @param holder the element that the annotation stands on
 * @param type the callback type to implement
 * @param error the name of the result's method that gives the failure, or the empty string
 * @param methods the API's methods that it is limited to, if any
 * @param context where the context parameter is, counted from the callback; 0 for none
 */
public record ShapeDeclaration(
    Element holder,
    AnnotationMirror mirror,
    Subject type,
    MethodNames success,
    MethodNames item,
    MethodNames end,
    MethodNames failure,
    String error,
    MethodNames methods,
    int context) {

  /** The forms that it serves. */
  public FormKind kind() {
    return item.isEmpty() ? FormKind.THUNK : FormKind.EVENTS;
  }

  /** Whether it is not limited to other methods. */
  public boolean mayServe(Method target) {
    return methods.isEmpty() || methods.includes(target);
  }

  /** Whether the callback's method brings the result or an item. */
  public boolean gives(Method method) {
    return has(success, method) || has(item, method);
  }

  public boolean ends(Method method) {
    return has(end, method);
  }

  public boolean fails(Method method) {
    return has(failure, method);
  }

  public boolean names(Method method) {
    return gives(method) || ends(method) || fails(method);
  }

  /** Whether the method's first parameter says if the call has failed. */
  public boolean isErrorFirst(Method method) {
    return fails(method) && (gives(method) || ends(method));
  }

  /** The method as the callback type declares it, whatever the type's arguments are in one use. */
  public Method declared(Method method) {
    return type.overloads(method.name()).stream()
        .filter(declared -> declared.declarations().contains(method.element()))
        .findFirst()
        .orElse(method);
  }

  /** A bare name stands for the overloads that can be overridden. */
  private boolean has(MethodNames names, Method method) {
    return !method.isStatic() && !method.has(Modifier.FINAL) && names.includes(declared(method));
  }
}

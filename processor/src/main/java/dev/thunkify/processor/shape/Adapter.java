package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.Mirrors;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/**
 * A valid method with {@code @Adapter}.
 *
 * @param result what its {@code Callback} or {@code Emitter} receives
 * @param methods the methods that it is limited to, if any
 * @param context where the context parameter is, counted from the callback; 0 for none
 * @param unsubscribes whether the user says that it calls {@code onClose}
 */
public record Adapter(
    Method method,
    Type result,
    MethodNames methods,
    int context,
    String suffix,
    boolean unsubscribes) {
  public Type.Declared returnType() {
    return (Type.Declared) method.returnType();
  }

  /** The forms that it serves. */
  public FormKind kind() {
    return method.parameterType(0).is(RuntimeNames.EMITTER) ? FormKind.EVENTS : FormKind.THUNK;
  }

  /** Whether it is not limited to other methods. */
  public boolean mayServe(Method target) {
    return methods.isEmpty() || methods.includes(target);
  }

  /** The types of the parameters after the first. */
  List<Type> furtherTypes() {
    return method.parameterTypes().subList(1, method.parameters().size());
  }

  /** Whether a callback of any result will do, as for an adapter that only reports failures. */
  public boolean takesAnyResult() {
    List<Type> arguments = method.parameterType(0).parts();
    if (arguments.isEmpty() || arguments.get(0) instanceof Type.Wildcard) {
      return arguments.stream().allMatch(Type::isReifiable);
    }
    return result instanceof Type.Variable variable
        && variable.erasure().is("java.lang.Object")
        && !returnType().mentions(variable.name())
        && furtherTypes().stream().noneMatch(type -> type.mentions(variable.name()));
  }

  /** Finds the values of its variables where it serves this parameter. */
  Bindings bindings(Candidate candidate) {
    return new Bindings(
        candidate.site().hierarchy(), method.typeParameters(), candidate.variables());
  }

  public String describe() {
    return describe(method.element());
  }

  public static String describe(ExecutableElement method) {
    return Mirrors.parent(method).getSimpleName() + "." + method.getSimpleName();
  }
}

package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Picks the parameters whose argument may be a wrapper. Only an interface's wrapper can be passed
 * as a type of the library, since a view is no subtype.
 *
 * <p>Any interface of a library counts, because another wrapper may have handed out one of its
 * subtypes. An interface of the JDK counts only if this wrapper is of that type or hands that type
 * out, so that a {@code List} or a {@code Runnable} is passed plainly.
 */
final class UnwrappedParameters {
  private final Set<TypeElement> typesOfWrappers = new HashSet<>();

  /**
   * Makes the rule for one wrapper.
   *
   * @param results the types of all that the wrapper hands out
   */
  UnwrappedParameters(Job job, ResultWrappers wrappers, List<Type> results) {
    List<Type> wrapped = new ArrayList<>(results);
    wrapped.removeIf(type -> wrappers.of(type).filter(wrapper -> !wrapper.isView()).isEmpty());
    if (!job.request().isView()) {
      wrapped.add(job.subject().type());
    }
    for (Type type : wrapped) {
      typesOfWrappers.addAll(job.site().hierarchy().supertypes((Type.Declared) type).keySet());
    }
  }

  /**
   * The positions of those parameters.
   *
   * @param callbacks the positions of the method's callbacks, which are seldom wrappers
   */
  Set<Integer> of(Method method, Set<Integer> callbacks) {
    Set<Integer> positions = new HashSet<>();
    int last = method.parameters().size() - 1;
    for (int i = 0; i <= last; i++) {
      Type type = method.parameterType(i);
      if (i == last && method.isVarargs() && type instanceof Type.Array array) {
        type = array.component();
      }
      if ((!callbacks.contains(i) || isAnnotated(type))
          && mayBeWrapper(type.erasure())
          && (type instanceof Type.Declared || isOnlyFor(method, type))) {
        positions.add(i);
      }
    }
    return positions;
  }

  /**
   * A type variable may stand for the wrapper's own type, so an unwrapped argument must have no way
   * back to the caller.
   */
  private static boolean isOnlyFor(Method method, Type type) {
    return type instanceof Type.Variable variable
        && method.typeParameters().stream()
            .map(TypeParameter::name)
            .anyMatch(variable.name()::equals)
        && method.types().stream().filter(each -> each.mentions(variable.name())).count() == 1;
  }

  private static boolean isAnnotated(Type type) {
    return type instanceof Type.Declared declared
        && (Mirrors.has(declared.element(), RuntimeNames.THUNKIFY)
            || Mirrors.has(declared.element(), RuntimeNames.THUNKIFY_LIST));
  }

  private boolean mayBeWrapper(Type erasure) {
    if (!(erasure instanceof Type.Declared type)) {
      return false;
    }
    TypeElement element = type.element();
    if (!element.getKind().isInterface()) {
      return type.is("java.lang.Object");
    }
    boolean isOfPlatform =
        ClassName.get(element).packageName().matches("javax?\\..*|dev\\.thunkify(\\.events)?");
    return !Mirrors.has(element, RuntimeNames.GENERATED)
        && (!isOfPlatform || typesOfWrappers.contains(element));
  }
}

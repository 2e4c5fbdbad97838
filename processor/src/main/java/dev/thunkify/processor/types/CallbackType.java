package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * An interface or abstract class that a wrapper could implement.
 *
 * @param required its abstract methods, which all return nothing
 * @param optional the other methods that return nothing and can be overridden
 */
public record CallbackType(Type.Declared type, List<Method> required, List<Method> optional) {
  /** The abstract method, if there is just one. */
  public Optional<Method> onlyMethod() {
    return required.size() == 1 ? Optional.of(required.get(0)) : Optional.empty();
  }

  public List<Method> methods() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** Makes the argument that implements this type. */
  public Argument implement(List<Reaction> reactions) {
    return new Argument.Implemented(
        type.withAnnotations(List.of()), allowsLambda(reactions), reactions);
  }

  /** Libraries read the type arguments of their own callbacks by reflection; a lambda has none. */
  public boolean allowsLambda(List<Reaction> reactions) {
    TypeElement element = type.element();
    return reactions.size() == 1
        && required.size() == 1
        && element.getKind().isInterface()
        && (type.arguments().isEmpty()
            || element.getQualifiedName().toString().startsWith("java.util.function."));
  }
}

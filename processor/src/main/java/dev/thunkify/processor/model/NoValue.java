package dev.thunkify.processor.model;

import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** The return types that ask a callback for no answer. */
public final class NoValue {
  private NoValue() {}

  /** True of {@code void}, {@code Void} and a {@code Unit}. */
  public static boolean is(Type type) {
    return type.isVoid() || type.is("java.lang.Void") || unitOf(type).isPresent();
  }

  /** The one instance of a final class named {@code Unit}, which some JVM languages return. */
  public static Optional<VariableElement> unitOf(Type type) {
    if (!(type instanceof Type.Declared declared)
        || !declared.element().getSimpleName().contentEquals("Unit")
        || !declared.element().getTypeParameters().isEmpty()
        || !declared.element().getModifiers().contains(Modifier.FINAL)) {
      return Optional.empty();
    }
    var fields = ElementFilter.fieldsIn(declared.element().getEnclosedElements());
    return fields.stream()
        .filter(field -> fields.size() == 1)
        .filter(field -> field.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC)))
        .filter(
            field ->
                field.asType() instanceof DeclaredType its
                    && its.asElement().equals(declared.element()))
        .findFirst();
  }
}

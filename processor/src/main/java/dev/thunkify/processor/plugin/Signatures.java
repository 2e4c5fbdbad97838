package dev.thunkify.processor.plugin;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Says where a type variable stands in a declared type. It asks for no kind and no supertype, for
 * the reason that {@link LazyTypes} gives.
 */
final class Signatures {
  /**
   * What a type holds innermost, going by each last type argument. For {@code List<? extends
   * Thunk<T>>} that is {@code T}, at depth 2.
   */
  record Content(TypeMirror type, int depth) {
    @Nullable Element variable() {
      return type instanceof TypeVariable variable ? variable.asElement() : null;
    }

    boolean isUnboundedWildcard() {
      return type instanceof WildcardType wildcard && wildcard.getSuperBound() == null;
    }
  }

  private Signatures() {}

  static Content contentOf(TypeMirror type) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return contentOf(wildcard.getExtendsBound());
    }
    TypeMirror argument = lastArgumentOf(type);
    if (argument == null) {
      return new Content(type, 0);
    }
    Content inner = contentOf(argument);
    return new Content(inner.type(), inner.depth() + 1);
  }

  static boolean mentions(@Nullable TypeMirror type, Element variable) {
    if (type instanceof WildcardType wildcard) {
      return mentions(wildcard.getExtendsBound(), variable)
          || mentions(wildcard.getSuperBound(), variable);
    }
    if (type instanceof ArrayType array) {
      return mentions(array.getComponentType(), variable);
    }
    if (type instanceof DeclaredType declared) {
      return declared.getTypeArguments().stream().anyMatch(each -> mentions(each, variable));
    }
    return is(type, variable);
  }

  /** Whether a parameter of this type supplies values of the variable, and is never given one. */
  static boolean onlySupplies(TypeMirror type, Element variable) {
    if (!(type instanceof DeclaredType declared)) {
      return true;
    }
    return declared.getTypeArguments().stream()
        .filter(argument -> mentions(argument, variable))
        .allMatch(each -> each instanceof WildcardType bounded && bounded.getSuperBound() == null);
  }

  /** Whether it is a function that returns its last type argument, as {@code Callable} does. */
  static boolean returnsItsContent(@Nullable TypeMirror function) {
    ExecutableElement method = functionOf(function);
    if (method == null) {
      return false;
    }
    List<? extends Element> variables = Methods.ownerOf(method).getTypeParameters();
    return !variables.isEmpty() && is(method.getReturnType(), variables.get(variables.size() - 1));
  }

  /** The method of a functional interface, or null if it inherits that. */
  static @Nullable ExecutableElement functionOf(@Nullable TypeMirror function) {
    if (!(function instanceof DeclaredType declared)) {
      return null;
    }
    return ElementFilter.methodsIn(declared.asElement().getEnclosedElements()).stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(method -> !method.getSimpleName().contentEquals("equals"))
        .findFirst()
        .orElse(null);
  }

  /** The qualified name of a class or an interface, and an empty string for any other type. */
  static String nameOf(@Nullable TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : "";
  }

  private static boolean is(@Nullable TypeMirror type, Element variable) {
    return type instanceof TypeVariable other && other.asElement().equals(variable);
  }

  private static @Nullable TypeMirror lastArgumentOf(TypeMirror type) {
    return type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()
        ? declared.getTypeArguments().get(declared.getTypeArguments().size() - 1)
        : null;
  }
}

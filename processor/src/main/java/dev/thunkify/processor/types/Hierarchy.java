package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Supertypes and subtyping, on {@link Type} trees. */
public final class Hierarchy {
  private final TypeReader reader;
  private final Map<Type.Declared, Map<TypeElement, Type.Declared>> supertypes = new HashMap<>();

  Hierarchy(TypeReader reader) {
    this.reader = reader;
  }

  /** The type itself and then all its supertypes, with their arguments as it sees them. */
  public Map<TypeElement, Type.Declared> supertypes(Type.Declared type) {
    Map<TypeElement, Type.Declared> all = supertypes.get(type);
    if (all == null) {
      all = new LinkedHashMap<>();
      collect(type, false, all);
      supertypes.put(type, all);
    }
    return all;
  }

  private void collect(Type.Declared type, boolean belowRaw, Map<TypeElement, Type.Declared> all) {
    if (all.putIfAbsent(type.element(), type) != null) {
      return;
    }
    boolean erased = belowRaw || type.isRaw();
    for (Type parent : parents(type)) {
      MissingTypeException.check(List.of(erased ? parent.erasure() : parent), type.element());
      if (parent instanceof Type.Declared declared) {
        collect(erased ? declared.erasure() : declared, erased, all);
      }
    }
  }

  /** The direct supertypes. */
  List<Type> parents(Type.Declared type) {
    List<TypeMirror> mirrors = new ArrayList<>(type.element().getInterfaces());
    if (type.element().getSuperclass().getKind() != TypeKind.NONE) {
      mirrors.add(0, type.element().getSuperclass());
    }
    return reader.readAll(mirrors, TypeReader.scopeOf(type));
  }

  public boolean inherits(TypeElement type, TypeElement ancestor) {
    return supertypes(Type.Declared.of(type)).containsKey(ancestor);
  }

  /** Whether the erasure of a type is the named class or a subclass of it. */
  public boolean inherits(Type type, String ancestor) {
    return type.erasure() instanceof Type.Declared declared
        && supertypes(declared).values().stream().anyMatch(parent -> parent.is(ancestor));
  }

  public boolean isThrowable(Type type) {
    return inherits(type, "java.lang.Throwable");
  }

  public boolean isChecked(Type thrown) {
    return !inherits(thrown, "java.lang.RuntimeException") && !inherits(thrown, "java.lang.Error");
  }

  /**
   * Whether {@code type} is a subtype of {@code parent}. It errs towards no.
   *
   * @param variables the declarations of the variables that the types mention
   */
  public boolean isSubtype(Type type, Type parent, List<TypeParameter> variables) {
    if (type.sameAs(parent)) {
      return true;
    } else if (parent.is("java.lang.Object")) {
      return !(type instanceof Type.Primitive);
    } else if (type instanceof Type.Variable variable) {
      return variables.stream()
          .filter(declared -> declared.name().equals(variable.name()))
          .findFirst()
          .map(TypeParameter::bounds)
          .orElse(List.of(variable.erasure()))
          .stream()
          .anyMatch(bound -> isSubtype(bound, parent, variables));
    } else if (type instanceof Type.Array array) {
      return parent instanceof Type.Array other
          ? isSubtype(array.component(), other.component(), variables)
          : parent.is("java.io.Serializable") || parent.is("java.lang.Cloneable");
    }
    if (!(type instanceof Type.Declared declared && parent instanceof Type.Declared wanted)) {
      return false;
    }
    Type.Declared seen = supertypes(declared).get(wanted.element());
    if (seen == null || seen.arguments().size() < wanted.arguments().size()) {
      return false;
    }
    return IntStream.range(0, wanted.arguments().size())
        .allMatch(i -> contains(wanted.arguments().get(i), seen.arguments().get(i), variables));
  }

  private boolean contains(Type wanted, Type argument, List<TypeParameter> variables) {
    if (!(wanted instanceof Type.Wildcard range)) {
      return wanted.sameAs(argument);
    }
    Type bound = argument;
    if (argument instanceof Type.Wildcard other) {
      if (other.lower() != range.lower()) {
        return range.isUnbounded();
      }
      bound = other.bound();
    }
    return range.lower()
        ? isSubtype(range.bound(), bound, variables)
        : isSubtype(bound, range.bound(), variables);
  }

  /**
   * The type without wildcards as arguments that an instance must have to be passed as {@code
   * type}. Empty if the bounds of its class leave no such type in sight.
   */
  public Optional<Type.Declared> withoutWildcards(
      Type.Declared type, List<TypeParameter> variables) {
    if (type.arguments().stream().noneMatch(Type.Wildcard.class::isInstance)) {
      return Optional.of(type);
    }
    List<? extends TypeParameterElement> declared = type.element().getTypeParameters();
    List<Type> arguments = new ArrayList<>(type.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Type.Wildcard wildcard) {
        arguments.set(
            i,
            wildcard.isUnbounded()
                ? reader.bounds(declared.get(i), Map.of()).get(0)
                : wildcard.bound());
      }
    }
    Type.Declared concrete = type.withArguments(arguments);
    Map<Element, Type> scope = TypeReader.scopeOf(concrete);
    for (int i = 0; i < arguments.size(); i++) {
      for (Type bound : reader.bounds(declared.get(i), scope)) {
        if (!isSubtype(arguments.get(i), bound, variables)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(concrete);
  }
}

package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Finds out which parameter types a wrapper could implement, and what their methods are. */
public final class CallbackTypes {
  private final Visibility visibility;
  private final Hierarchy hierarchy;
  private final Members members;
  private final Map<TypeElement, Boolean> plausible = new HashMap<>();
  private final Map<Type.Declared, Optional<CallbackType>> known = new HashMap<>();

  CallbackTypes(Visibility visibility, Hierarchy hierarchy, Members members) {
    this.visibility = visibility;
    this.hierarchy = hierarchy;
    this.members = members;
  }

  public Optional<CallbackType> of(Type type, List<TypeParameter> variables) {
    if (!(type instanceof Type.Declared declared)
        || !plausible.computeIfAbsent(declared.element(), this::isPlausible)) {
      return Optional.empty();
    }
    return hierarchy
        .withoutWildcards(declared, variables)
        .flatMap(concrete -> known.computeIfAbsent(concrete, this::read));
  }

  /**
   * A type that the user has asked to implement, which may have generic methods, or no abstract
   * one.
   *
   * @param isNamed tells the methods to override even if they return a value
   */
  public CallbackType describe(Type.Declared type, Predicate<Method> isNamed) {
    Map<Boolean, List<Method>> methods =
        members.of(type).stream()
            .filter(this::canOverride)
            .filter(method -> NoValue.is(method.returnType()) || isNamed.test(method))
            .collect(Collectors.partitioningBy(method -> isRequired(method.element())));
    CallbackType described =
        new CallbackType(
            type, methods.getOrDefault(true, List.of()), methods.getOrDefault(false, List.of()));
    described.methods().stream()
        .filter(method -> isRequired(method.element()) || isNamed.test(method))
        .forEach(method -> MissingTypeException.check(method.types(), method.element()));
    return described;
  }

  /** Whether a wrapper can make an anonymous class of this type. */
  public boolean canExtend(TypeElement type) {
    return visibility.canSee(type)
        && !type.getModifiers().contains(Modifier.SEALED)
        && !type.getModifiers().contains(Modifier.FINAL)
        && (type.getKind() == ElementKind.INTERFACE || hasUsableConstructor(type));
  }

  /** Whether such a class can override the method. */
  public boolean canOverride(Method method) {
    return !method.isStatic()
        && !method.has(Modifier.FINAL)
        && ParameterNames.isUsable(method.name())
        && visibility.canInherit(method.element());
  }

  /** The positions of the parameters that can hold an error. */
  public List<Integer> errorsOf(Method method) {
    return IntStream.range(0, method.parameters().size())
        .filter(i -> hierarchy.isThrowable(method.parameterType(i)))
        .boxed()
        .toList();
  }

  /** Rules out most types, such as collections, without reading what they inherit. */
  private boolean isPlausible(TypeElement type) {
    if (type.getModifiers().contains(Modifier.SEALED)
        || !(type.getKind() == ElementKind.INTERFACE || isExtensible(type))) {
      return false;
    }
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(CallbackTypes::isRequired)
        .map(method -> method.getReturnType().getKind())
        .noneMatch(kind -> kind.isPrimitive() || kind == TypeKind.ARRAY);
  }

  private boolean isExtensible(TypeElement type) {
    return type.getModifiers().contains(Modifier.ABSTRACT) && hasUsableConstructor(type);
  }

  private boolean hasUsableConstructor(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && !Type.Declared.isInner(type)
        && constructorOf(type).filter(visibility::canInherit).isPresent();
  }

  public static Optional<ExecutableElement> constructorOf(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(constructor -> constructor.getParameters().isEmpty())
        .findFirst();
  }

  public static boolean isRequired(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && !(Mirrors.parent(method).getKind().isInterface() && Members.isFromObject(method));
  }

  private Optional<CallbackType> read(Type.Declared type) {
    List<Method> required = new ArrayList<>();
    List<Method> optional = new ArrayList<>();
    for (Method method : members.of(type)) {
      boolean overridable =
          NoValue.is(method.returnType())
              && method.typeParameters().isEmpty()
              && canOverride(method);
      if (isRequired(method.element())) {
        if (!overridable) {
          return Optional.empty();
        }
        MissingTypeException.check(method.types(), method.element());
        required.add(method);
      } else if (overridable) {
        optional.add(method);
      }
    }
    return required.isEmpty() && optional.stream().allMatch(method -> errorsOf(method).isEmpty())
        ? Optional.empty()
        : Optional.of(new CallbackType(type, required, optional));
  }
}

package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Delivery;
import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.Members;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Nullness;
import dev.thunkify.processor.types.Subject;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;

/**
 * Foresees the warnings that a wrapper would get only for repeating its API's declarations. The
 * user can mend none of them, so each is suppressed where it arises, and nowhere else.
 */
public final class Lint {
  private final Elements elements;
  private final Visibility visibility;
  private final Hierarchy hierarchy;
  private final Members members;
  private final LambdaOverloads overloads;
  private final Map<TypeElement, Set<String>> ofNames = new HashMap<>();

  Lint(Elements elements, Members members, Visibility visibility, Hierarchy hierarchy) {
    this.elements = elements;
    this.members = members;
    this.visibility = visibility;
    this.hierarchy = hierarchy;
    this.overloads = new LambdaOverloads(members);
  }

  public SortedSet<String> ofWrapper(
      Subject subject,
      boolean isView,
      List<CallbackForm> forwarded,
      List<Wrapper.DualMethod> methods,
      List<Annotation> header) {
    SortedSet<String> keys = ofTypes(subject.types());
    List<Method> others =
        isView ? forwarded.stream().map(CallbackForm::method).toList() : subject.methods();
    if (overloads.existAmong(others, methods)) {
      keys.add("overloads");
    }
    if (!isView) {
      addInherited(subject.type(), keys);
      if (subject.overloads("equals").size() > subject.overloads("hashCode").size()) {
        keys.add("overrides");
      }
    }
    // The module may well require the runtime, or the wrapped library, without passing it on.
    if (visibility.isExported() && Visibility.isPublic(subject.element())) {
      keys.add("exports");
    }
    return less(keys, header);
  }

  public SortedSet<String> ofCallbackForm(Method method, List<Annotation> header) {
    SortedSet<String> keys = ofTypes(method.types());
    addOverride(method, keys);
    addCall(method, keys);
    addVarargs(method, header, keys);
    return less(keys, header);
  }

  public SortedSet<String> ofThunkForm(
      Method target,
      List<Argument> arguments,
      Type result,
      List<Cancellation> cancellations,
      Delivery delivery,
      ReturnedFailure failure,
      List<Annotation> header) {
    List<Type> types = new ArrayList<>(List.of(result));
    arguments.forEach(argument -> types.addAll(argument.types()));
    target.typeParameters().forEach(parameter -> types.addAll(parameter.bounds()));
    if (failure != ReturnedFailure.UNSEEN
        || cancellations.stream().anyMatch(Cancellation::usesReturnedValue)) {
      types.add(target.returnType());
    }
    SortedSet<String> keys = ofTypes(types);
    addCall(target, keys);
    // NullAway cannot infer a nullable type argument through a lambda.
    if (result.flatten().stream().anyMatch(part -> Annotation.saysNullable(part.annotations()))) {
      keys.add("NullAway");
    }
    cancellations.forEach(stop -> addStop(stop, target, keys));
    if (delivery instanceof Delivery.Many many && many.returnsDemand()) {
      addDemand(target.returnType(), keys);
    }
    for (int i = 0; i < arguments.size(); i++) {
      addArgument(arguments.get(i), target, i, keys);
      if (arguments.get(i) instanceof Argument.Implemented callback
          && !callback.type().erasure().equals(target.parameterType(i).erasure())) {
        addType(target.parameterType(i), keys);
      }
    }
    if (arguments.get(arguments.size() - 1) instanceof Argument.Passed) {
      addVarargs(target, header, keys);
    }
    return less(keys, header);
  }

  /** The warnings for calling a method that takes nothing. */
  public SortedSet<String> ofCall(Method method, List<Annotation> header) {
    SortedSet<String> keys = new TreeSet<>();
    method.declarations().forEach(declaration -> addDeprecation(declaration, keys));
    return less(keys, header);
  }

  /** The warnings for spelling out these types. */
  public SortedSet<String> ofTypes(List<Type> types) {
    SortedSet<String> keys = new TreeSet<>();
    types.forEach(type -> addType(type, keys));
    return keys;
  }

  /** The warnings for declaring these variables. javac checks several bounds as it does a class. */
  public Set<String> ofVariables(List<TypeParameter> variables) {
    return variables.stream()
            .filter(variable -> variable.bounds().size() > 1)
            .flatMap(variable -> variable.bounds().stream())
            .anyMatch(this::closeMayInterrupt)
        ? Set.of("try")
        : Set.of();
  }

  private void addType(Type type, Set<String> keys) {
    type.annotations().forEach(annotation -> addName(annotation.type(), keys));
    if (type instanceof Type.Declared declared) {
      addName(declared.element(), keys);
      if (declared.isRaw()) {
        keys.add("rawtypes");
      }
    }
    type.parts().forEach(part -> addType(part, keys));
  }

  private void addName(TypeElement type, Set<String> keys) {
    keys.addAll(ofNames.computeIfAbsent(type, this::ofName));
  }

  private Set<String> ofName(TypeElement type) {
    Set<String> keys = new HashSet<>();
    for (Element part = type; part instanceof TypeElement; part = Mirrors.parent(part)) {
      addDeprecation(part, keys);
    }
    return keys;
  }

  private void addArgument(Argument argument, Method target, int index, Set<String> keys) {
    if (argument instanceof Argument.Adapted adapted) {
      addName(adapted.adapter().declarer(), keys);
      addCall(adapted.adapter(), keys);
    } else if (argument instanceof Argument.Implemented callback) {
      CallbackTypes.constructorOf(callback.type().element())
          .ifPresent(c -> addDeprecation(c, keys));
      callback.reactions().forEach(reaction -> addReaction(reaction, callback.lambda(), keys));
      if (!callback.lambda()) {
        addInherited(callback.type(), keys);
      }
    }
    if (Nullness.isMarked(target.element())
        && bendsNullness(argument, target.parameters().get(index))) {
      keys.add("NullAway");
    }
  }

  private void addReaction(Reaction reaction, boolean isLambda, Set<String> keys) {
    Method method = reaction.method();
    addOverride(method, keys);
    if (!isLambda) {
      addVarargs(method, List.of(), keys);
    }
    VariableElement unit = NoValue.unitOf(method.returnType()).orElse(null);
    if (unit != null) {
      addType(method.returnType(), keys);
      addDeprecation(unit, keys);
    }
    Failing failing = reaction.failing();
    if (failing != null && failing.inResult() != null) {
      addDeprecation(failing.inResult().getter().element(), keys);
    }
    if (reaction.returnsDefault()) {
      addCall(method, keys);
      addType(method.returnType(), keys);
    }
    if (reaction.kind() == Reaction.Kind.RELEASE) {
      addCall(method, keys);
      keys.add("FutureReturnValueIgnored");
    }
    Handle handle = reaction.handle();
    if (handle != null && handle.hasDemand()) {
      addDemand(method.parameterType(handle.position()), keys);
    }
  }

  /** The warnings for asking a handle of this type for items. */
  private void addDemand(Type handle, Set<String> keys) {
    if (handle.erasure() instanceof Type.Declared type) {
      members.named(type, "request").forEach(request -> addDeprecation(request.element(), keys));
    }
  }

  private void addStop(Cancellation stop, Method target, Set<String> keys) {
    addDeprecation(stop.method().element(), keys);
    for (Cancellation.Input input :
        stop.isPlain() ? List.<Cancellation.Input>of() : stop.inputs()) {
      Type given = input.source() < 0 ? target.returnType() : target.parameterType(input.source());
      if (stop.method().raw() || (given instanceof Type.Declared it && it.isRaw())) {
        keys.add("unchecked");
      }
      if (input.cast() != null) {
        addType(input.cast(), keys);
      }
    }
  }

  /**
   * Whether the code has a null where the types allow none: an attachment, a context, the result of
   * a function, or the value that the runtime's callback is given as an item.
   */
  private static boolean bendsNullness(Argument argument, Parameter parameter) {
    if (argument instanceof Argument.Implemented callback) {
      return callback.reactions().stream()
          .anyMatch(
              reaction ->
                  reaction.method().returnType().is("java.lang.Void")
                      || (reaction.kind() == Reaction.Kind.ITEM
                          && Type.Declared.of(reaction.method().declarer())
                              .is(RuntimeNames.CALLBACK)));
    }
    return argument instanceof Argument.Null nothing
        && (nothing.type().is("java.lang.Void") || !parameter.isNullable());
  }

  private void addCall(Method method, Set<String> keys) {
    method.declarations().forEach(declaration -> addDeprecation(declaration, keys));
    if (method.raw()) {
      keys.add("unchecked");
    }
  }

  private void addOverride(Method method, Set<String> keys) {
    method.declarations().forEach(declaration -> addDeprecation(declaration, keys));
    method.annotations().forEach(annotation -> addName(annotation.type(), keys));
    if (method.declarations().size() > 1) {
      if (method.declarations().stream().anyMatch(m -> m.isVarArgs() != method.isVarargs())) {
        keys.add("overrides");
      }
      if (method.declarations().stream().anyMatch(m -> returnsUnchecked(method, m))) {
        keys.add("unchecked");
      }
    }
    if (method.name().equals("finalize") && method.parameters().isEmpty()) {
      keys.add("deprecation");
      keys.add("removal");
    }
  }

  /** Whether the override's return type has lost what the overridden method says about it. */
  private static boolean returnsUnchecked(Method override, ExecutableElement overridden) {
    return (override.returnType() instanceof Type.Declared type && type.isRaw())
        || (override.typeParameters().isEmpty() && !overridden.getTypeParameters().isEmpty());
  }

  private static void addVarargs(Method method, List<Annotation> header, Set<String> keys) {
    if (method.isVarargs() && !method.parameterType(method.parameters().size() - 1).isReifiable()) {
      keys.add(Annotation.has(header, "java.lang.SafeVarargs") ? "varargs" : "unchecked");
    }
  }

  /** The warnings for being a subtype of this type. */
  private void addInherited(Type.Declared type, Set<String> keys) {
    if (hierarchy.inherits(type, "java.io.Serializable")) {
      keys.add("serial");
    }
    if (closeMayInterrupt(type)) {
      keys.add("try");
    }
  }

  private boolean closeMayInterrupt(Type type) {
    return type.erasure() instanceof Type.Declared declared
        && hierarchy.inherits(declared, "java.lang.AutoCloseable")
        && members.named(declared, "close").stream()
            .flatMap(close -> close.thrown().stream())
            .anyMatch(Lint::mayInterrupt);
  }

  private static boolean mayInterrupt(Type thrown) {
    return Stream.of("InterruptedException", "Exception", "Throwable")
        .anyMatch(name -> thrown.erasure().is("java.lang." + name));
  }

  private void addDeprecation(Element element, Set<String> keys) {
    if (elements.isDeprecated(element)) {
      boolean forRemoval =
          Mirrors.find(element, "java.lang.Deprecated")
              .flatMap(mirror -> Mirrors.value(mirror, "forRemoval"))
              .filter(value -> Boolean.TRUE.equals(value.getValue()))
              .isPresent();
      keys.add(forRemoval ? "removal" : "deprecation");
    }
  }

  /** Nothing inside a deprecated declaration gets an ordinary deprecation warning. */
  private static SortedSet<String> less(SortedSet<String> keys, List<Annotation> header) {
    if (Annotation.has(header, "java.lang.Deprecated")) {
      keys.remove("deprecation");
    }
    return keys;
  }
}

package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sorts out what a callback's success and failure methods both hand back to a caller who already
 * has it: the wrapped object, the returned handle or an attachment.
 *
 * @param values the positions of the success method's parameters that make up the result
 * @param attachments the positions of the API method's parameters that the thunk form can do
 *     without
 */
public record RedundantParameters(List<Integer> values, List<Integer> attachments) {
  static RedundantParameters find(Candidate candidate, Method success, Method failure) {
    List<Integer> values = new ArrayList<>(positions(success));
    List<Type> echoed =
        remove(values, success, failure, candidate, type -> isKnown(type, candidate));
    if (values.isEmpty()) {
      return new RedundantParameters(positions(success), List.of());
    }
    List<Type> results = values.stream().map(success::parameterType).toList();
    List<Integer> attachments =
        IntStream.range(0, candidate.method().parameters().size())
            .filter(i -> echoed.stream().anyMatch(candidate.method().parameterType(i)::sameAs))
            .filter(i -> isDispensable(i, candidate, results))
            .boxed()
            .toList();
    return new RedundantParameters(values, attachments);
  }

  /**
   * The values of the first of two functions. Empty if the second takes something besides the error
   * that is no echo. A string or a number in both is none for certain.
   */
  static Optional<List<Integer>> valuesOfPair(Candidate candidate, Method success, Method failure) {
    List<Integer> values = new ArrayList<>(positions(success));
    List<Type> echoed =
        remove(values, success, failure, candidate, RedundantParameters::isOwnClass);
    return echoed.size() == failure.parameters().size() - 1
        ? Optional.of(values.isEmpty() ? positions(success) : values)
        : Optional.empty();
  }

  /** The parameters that describe a failure: all but the error and what the caller already has. */
  public static List<Integer> reported(Candidate candidate, Method failure, int error) {
    return positions(failure).stream()
        .filter(i -> i != error && !failure.parameterType(i).is("java.lang.Void"))
        .filter(i -> !isKnown(failure.parameterType(i), candidate))
        .toList();
  }

  /** Takes the echoes out of the success method's values, and gives their types. */
  private static List<Type> remove(
      List<Integer> values,
      Method success,
      Method failure,
      Candidate candidate,
      Predicate<Type> mayBeEcho) {
    List<Type> echoed = new ArrayList<>();
    // Without a Throwable, the echo is taken to come first.
    int error = candidate.errorsOf(failure).stream().findFirst().orElse(Integer.MAX_VALUE);
    for (int i : positions(failure)) {
      Type type = failure.parameterType(i);
      List<Integer> twins =
          values.stream().filter(value -> success.parameterType(value).sameAs(type)).toList();
      if (i != error && !twins.isEmpty() && mayBeEcho.test(type)) {
        // Among twins, the echo is on the side of the result on which it is of the error.
        values.remove(twins.get(i < error ? 0 : twins.size() - 1));
        echoed.add(type);
      }
    }
    return echoed;
  }

  private static List<Integer> positions(Method method) {
    return IntStream.range(0, method.parameters().size()).boxed().toList();
  }

  static boolean isKnown(Type type, Candidate candidate) {
    Method method = candidate.method();
    if (type instanceof Type.Variable variable && declarationOf(variable, method).isPresent()) {
      return method.parameterTypes().stream().anyMatch(type::sameAs);
    }
    if (!isOwnClass(type) || !(type.erasure() instanceof Type.Declared declared)) {
      return false;
    }
    Hierarchy hierarchy = candidate.site().hierarchy();
    return (type instanceof Type.Declared
            && !method.isStatic()
            && hierarchy.inherits(candidate.subject().element(), declared.element()))
        || (method.returnType().erasure() instanceof Type.Declared handle
            && hierarchy.inherits(handle.element(), declared.element()));
  }

  /** Whether a type is a class that could stand for one particular object, unlike a string. */
  public static boolean isOwnClass(Type type) {
    return type.erasure() instanceof Type.Declared declared
        && !declared.element().getQualifiedName().toString().startsWith("java.lang.");
  }

  /** Whether the parameter's type is a variable that could as well be {@code Void}. */
  private static boolean isDispensable(int index, Candidate candidate, List<Type> results) {
    Method method = candidate.method();
    if (!(method.parameterType(index) instanceof Type.Variable variable)) {
      return false;
    }
    List<Type> others = new ArrayList<>(results);
    method.typeParameters().forEach(parameter -> others.addAll(parameter.bounds()));
    for (int i = 0; i < method.parameters().size(); i++) {
      if (i != index && i != candidate.index()) {
        others.add(method.parameterType(i));
      }
    }
    return others.stream().noneMatch(type -> type.mentions(variable.name()))
        && declarationOf(variable, method)
            .filter(p -> p.bounds().stream().allMatch(bound -> bound.is("java.lang.Object")))
            .isPresent();
  }

  private static Optional<TypeParameter> declarationOf(Type.Variable variable, Method method) {
    return method.typeParameters().stream()
        .filter(parameter -> parameter.name().equals(variable.name()))
        .findFirst();
  }
}

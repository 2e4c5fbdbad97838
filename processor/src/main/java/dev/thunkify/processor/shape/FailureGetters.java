package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.Site;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;

/** Finds the method of a result that gives its failure, such as {@code getException()}. */
public final class FailureGetters {
  private static final Set<String> FAILURE =
      Vocabulary.words("cause error exception failure throwable problem");
  private static final Pattern STATUS =
      Pattern.compile(
          "(?i)(get)?(status|((status|result|response|return|reason|error|exit)?code))");

  private FailureGetters() {}

  /** The getter of this name on the value at one position of a callback's method. */
  public static Optional<Failing.InResult> named(
      String name, Method method, int position, Site site) {
    Type value = method.parameterType(position);
    return name.isEmpty()
        ? Optional.empty()
        : all(value, site).stream()
            .filter(getter -> MethodNames.matches(name, getter))
            .findFirst()
            .map(getter -> describe(getter, position, site));
  }

  /** The getter that is named for a failure, on any of the method's values. */
  public static Optional<Failing.InResult> guess(Method method, Site site) {
    return find(method, name -> FAILURE.contains(Words.last(name)), site);
  }

  /** The getter that is named for a status. Its value for a success need not be null or 0. */
  static Optional<Failing.InResult> guessStatus(Method method, Site site) {
    return find(method, name -> STATUS.matcher(name).matches(), site);
  }

  private static Optional<Failing.InResult> find(
      Method method, Predicate<String> names, Site site) {
    return IntStream.range(0, method.parameters().size())
        .filter(i -> RedundantParameters.isOwnClass(method.parameterType(i)))
        .filter(i -> !site.hierarchy().isThrowable(method.parameterType(i)))
        .boxed()
        .flatMap(
            i ->
                getters(method.parameterType(i), names, site).stream()
                    .filter(getter -> getter.returnType().isComplete())
                    .map(getter -> describe(getter, i, site)))
        .min(
            Comparator.comparing((Failing.InResult found) -> !found.isThrowable())
                .thenComparing(found -> found.getter().name()));
  }

  /** The methods of a type that could give a failure. */
  public static List<Method> all(Type type, Site site) {
    return getters(type, name -> true, site);
  }

  private static List<Method> getters(Type type, Predicate<String> names, Site site) {
    Type known = type instanceof Type.Variable ? type.erasure() : type;
    if (!(known instanceof Type.Declared declared)) {
      return List.of();
    }
    return site.members().named(declared, names).stream()
        .filter(getter -> getter.parameters().isEmpty() && !getter.isStatic())
        .filter(getter -> canBeStatus(getter.returnType()))
        .filter(getter -> site.visibility().canUse(getter.element()))
        .toList();
  }

  /** Whether null or 0 can stand for success. Nobody knows which value of a boolean does. */
  public static boolean canBeStatus(Type type) {
    return type instanceof Type.Primitive primitive
        ? !Set.of(TypeKind.VOID, TypeKind.BOOLEAN, TypeKind.CHAR).contains(primitive.kind())
        : !type.is("java.lang.Boolean");
  }

  private static Failing.InResult describe(Method getter, int position, Site site) {
    Type type = getter.returnType();
    boolean isOptional = type.is("java.util.Optional");
    Type failure = isOptional && !type.parts().isEmpty() ? type.parts().get(0) : type;
    boolean isThrowable =
        !(failure instanceof Type.Wildcard wildcard && wildcard.lower())
            && site.hierarchy().isThrowable(failure);
    return new Failing.InResult(position, getter, isOptional, isThrowable);
  }
}

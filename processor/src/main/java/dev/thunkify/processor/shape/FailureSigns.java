package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;

/** The signs that a callback can be told of a failure, although not by a plain failure method. */
public final class FailureSigns {
  private static final Set<String> STATUS = Vocabulary.words("status code rc problem");
  private static final Set<String> GOOD_NEWS =
      Vocabulary.words("OK SUCCESS SUCCEEDED SUCCESSFUL NONE NO_ERROR");

  private FailureSigns() {}

  /**
   * The first sign in a callback type.
   *
   * @param isSuccess tells the methods that are taken to bring the result
   */
  public static Optional<Why> in(
      Candidate candidate, Type.Declared type, Predicate<Method> isSuccess) {
    List<Method> called = MethodPurposes.called(candidate, type);
    return candidate.site().members().of(type).stream()
        .filter(method -> !method.isStatic())
        .sorted(Comparator.comparing(Method::describe))
        .map(
            method ->
                isSuccess.test(method)
                    ? inSuccess(candidate, method)
                    : inOther(candidate, method, called))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Why> inSuccess(Candidate candidate, Method method) {
    if (!candidate.errorsOf(method).isEmpty()) {
      return Optional.of(Reason.HAS_THROWABLE.with(method.name()));
    } else if (startsWithAStatus(method)) {
      return Optional.of(Reason.HAS_STATUS.with(method.name()));
    }
    return FailureGetters.guess(method, candidate.site())
        .map(found -> Reason.HAS_FAILURE_INSIDE.with(found.getter().name()))
        .or(
            () ->
                FailureGetters.guessStatus(method, candidate.site())
                    .map(found -> Reason.HAS_STATUS_INSIDE.with(found.getter().name())));
  }

  private static Optional<Why> inOther(Candidate candidate, Method method, List<Method> called) {
    return called.contains(method)
            && !MethodPurposes.goesOn(method)
            && MethodPurposes.fails(candidate, method, FormKind.THUNK)
        ? Optional.of(Reason.UNHEARD_METHOD.with(method.name()))
        : Optional.empty();
  }

  /** A lone number may as well be the result, so only there does the parameter's name count. */
  public static boolean startsWithAStatus(Method method) {
    List<Parameter> parameters = method.parameters();
    if (parameters.size() > 1
        && isNamedForAFailure(parameters.get(0))
        && FailureGetters.canBeStatus(parameters.get(0).type())) {
      return true;
    }
    return !parameters.isEmpty()
        && isStatus(parameters.get(0).type())
        && (parameters.size() > 1
            || !isInteger(parameters.get(0).type())
            || Vocabulary.says(parameters.get(0).name(), STATUS));
  }

  /** Class files often lack the names of parameters, so no form may depend on this. */
  public static boolean isNamedForAFailure(Parameter parameter) {
    return Vocabulary.saysFailure(parameter.name()) || Words.of(parameter.name()).contains("err");
  }

  /** Whether a type is an {@code int}, or is named for a status or a failure. */
  public static boolean isStatus(Type type) {
    String name = type.erasure().describe();
    return isInteger(type) || Vocabulary.saysFailure(name) || STATUS.contains(Words.last(name));
  }

  /** Whether a type's objects stand for success too, so that null is not the sign of it. */
  public static boolean mayMeanSuccess(Type type) {
    if (!(type instanceof Type.Declared declared)) {
      return false;
    }
    String name = type.erasure().describe();
    return (Set.of("status", "code").contains(Words.last(name)) && !Vocabulary.saysFailure(name))
        || declared.element().getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(constant -> constant.getSimpleName().toString().toUpperCase(Locale.ROOT))
            .anyMatch(GOOD_NEWS::contains);
  }

  public static boolean isInteger(Type type) {
    return type.is("java.lang.Integer") || Set.of("int", "short").contains(type.describe());
  }
}

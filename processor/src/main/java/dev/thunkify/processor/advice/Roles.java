package dev.thunkify.processor.advice;

import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.FailureGetters;
import dev.thunkify.processor.shape.FailureSigns;
import dev.thunkify.processor.shape.MethodPurposes;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.CallbackTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A guess, from the names of a callback's methods, at what each of them hears. It is only ever
 * shown to the user, who decides. No form depends on it.
 *
 * @param giving the methods that bring the result, or the items
 * @param ignored the methods that seem to hear something else
 * @param error the result's method that gives the failure, or the empty string
 */
record Roles(
    FormKind kind,
    List<Method> giving,
    List<Method> end,
    List<Method> failure,
    List<Method> ignored,
    String error) {
  private static final Set<String> ON_THE_WAY = Vocabulary.words("progress heartbeat");

  /**
   * Guesses the roles. Empty if a {@code Shape} cannot say what the type seems to need.
   *
   * @param kind the form that the user has asked for, or that the API's method suggests
   * @param isFixed whether the user has asked for it, so that the callback's own names cannot
   *     change it
   */
  static Optional<Roles> guess(
      Candidate candidate, Type.Declared type, FormKind kind, boolean isFixed) {
    CallbackTypes types = candidate.site().callbackTypes();
    List<Method> required =
        candidate.site().members().of(type).stream()
            .filter(method -> CallbackTypes.isRequired(method.element()))
            .toList();
    if (!types.canExtend(type.element())
        || !required.stream().allMatch(m -> NoValue.is(m.returnType()) && types.canOverride(m))) {
      return Optional.empty();
    }
    List<Method> heard = MethodPurposes.called(candidate, type);
    Roles roles =
        heard.size() == 1
            ? ofOne(candidate, heard.get(0), kind)
            : ofSeveral(candidate, heard, kind, isFixed);
    boolean losesAnError =
        (roles.kind() == FormKind.THUNK ? roles.giving() : roles.end())
            .stream()
                .anyMatch(m -> !roles.failure().contains(m) && !candidate.errorsOf(m).isEmpty());
    return roles.giving().isEmpty() || losesAnError ? Optional.empty() : Optional.of(roles);
  }

  private static Roles ofOne(Candidate candidate, Method method, FormKind kind) {
    List<Method> one = List.of(method);
    if (kind == FormKind.EVENTS) {
      return new Roles(kind, one, List.of(), List.of(), List.of(), "");
    } else if (Vocabulary.saysFailure(method.name())
        || Vocabulary.saysFailure(candidate.type().erasure().describe())) {
      return new Roles(kind, List.of(), List.of(), one, List.of(), "");
    }
    boolean isErrorFirst = isErrorFirst(candidate, method);
    String error = isErrorFirst ? "" : errorIn(candidate, one);
    return new Roles(kind, one, List.of(), isErrorFirst ? one : List.of(), List.of(), error);
  }

  /** A status that is an object is never null, as a rule, unless it is named for a failure. */
  private static boolean isErrorFirst(Candidate candidate, Method method) {
    if (candidate.errorsOf(method).contains(0)) {
      return true;
    } else if (!FailureSigns.startsWithAStatus(method)) {
      return false;
    }
    Type first = method.parameterType(0);
    String name = first.erasure().describe();
    return !FailureSigns.mayMeanSuccess(first)
        && (FailureSigns.isInteger(first)
            || Vocabulary.saysFailure(name)
            || FailureSigns.isNamedForAFailure(method.parameters().get(0))
            || Words.last(name).equals("problem"));
  }

  private static String errorIn(Candidate candidate, List<Method> giving) {
    return giving.stream()
        .flatMap(method -> FailureGetters.guess(method, candidate.site()).stream())
        .map(found -> found.getter().name())
        .findFirst()
        .orElse("");
  }

  private static Roles ofSeveral(
      Candidate candidate, List<Method> heard, FormKind wanted, boolean isFixed) {
    List<Method> rest = new ArrayList<>(heard);
    List<Method> ignored = take(rest, MethodPurposes::goesOn);
    List<Method> failure = take(rest, method -> MethodPurposes.fails(candidate, method, wanted));
    List<Method> done = take(rest, MethodPurposes::isDone);
    List<Method> progress = take(rest, method -> Vocabulary.says(method.name(), ON_THE_WAY));
    FormKind kind = !isFixed && isAStream(rest, done, failure) ? FormKind.EVENTS : wanted;
    if (kind == FormKind.EVENTS) {
      List<Method> items =
          Stream.of(rest, progress, done).filter(l -> !l.isEmpty()).findFirst().orElse(rest);
      List<Method> end =
          done.stream()
              .filter(method -> !items.contains(method))
              .filter(
                  method ->
                      Vocabulary.saysEnd(method.name()) || Vocabulary.saysOneThing(method.name()))
              .toList();
      done.stream()
          .filter(method -> !items.contains(method) && !end.contains(method))
          .forEach(ignored::add);
      end.stream().filter(method -> candidate.errorsOf(method).contains(0)).forEach(failure::add);
      progress.stream().filter(method -> !items.contains(method)).forEach(ignored::add);
      return new Roles(kind, items, end, failure, ignored, "");
    }
    List<Method> success =
        Stream.of(done, rest, ignored).filter(l -> !l.isEmpty()).findFirst().orElse(done);
    // Beside onSuccess, a method such as onFinish is called on a failure too.
    List<Method> plain =
        success.stream().filter(m -> Vocabulary.saysOnlySuccess(m.name())).toList();
    // Beside onComplete, a method such as onResponse is called for each part.
    List<Method> last =
        success.stream()
            .filter(m -> Vocabulary.saysEnd(m.name()) && !m.parameters().isEmpty())
            .toList();
    List<Method> giving =
        Stream.of(plain, last)
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElse(List.copyOf(success));
    giving.stream().filter(method -> candidate.errorsOf(method).contains(0)).forEach(failure::add);
    List<Method> others =
        heard.stream()
            .filter(method -> !giving.contains(method) && !failure.contains(method))
            .toList();
    return new Roles(kind, giving, List.of(), failure, others, errorIn(candidate, giving));
  }

  /** Values come in other methods than the last one, or nothing is last. */
  private static boolean isAStream(List<Method> rest, List<Method> done, List<Method> failure) {
    if (rest.isEmpty()) {
      return false;
    } else if (!done.isEmpty()) {
      return done.stream().allMatch(m -> m.parameters().isEmpty() || Vocabulary.saysEnd(m.name()))
          && rest.stream().anyMatch(method -> !method.parameters().isEmpty());
    }
    return failure.isEmpty()
        || rest.stream().anyMatch(method -> Vocabulary.saysItems(Words.last(method.name())));
  }

  private static List<Method> take(List<Method> from, Predicate<Method> test) {
    List<Method> taken = new ArrayList<>(from.stream().filter(test).toList());
    from.removeAll(taken);
    return taken;
  }
}

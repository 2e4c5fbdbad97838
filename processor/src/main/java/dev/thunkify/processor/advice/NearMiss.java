package dev.thunkify.processor.advice;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Specialisations;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.FailureSigns;
import dev.thunkify.processor.shape.ObserverShape;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * The parameter of a method that looks most like a callback, whether or not a shape fits it.
 *
 * @param why what keeps a shape from fitting
 * @param signs how much speaks for its hearing the outcome of an operation
 */
record NearMiss(Candidate candidate, Type.Declared type, Why why, int signs) {

  static Optional<NearMiss> of(Job job, Method method) {
    return job.candidates(method.substitute(Specialisations.bounds(method))).stream()
        .flatMap(candidate -> at(candidate).stream())
        .max(Comparator.comparingInt(NearMiss::signs).thenComparing(m -> m.candidate().index()));
  }

  /**
   * The run of functions that the parameter is in, if one of them is for failures; otherwise the
   * parameter alone.
   */
  List<Candidate> functions(Job job) {
    List<Candidate> all = job.candidates(candidate.method());
    Predicate<Candidate> isFunction =
        each ->
            each.callbackType()
                .filter(function -> isAListener(each, function))
                .flatMap(CallbackType::onlyMethod)
                .isPresent();
    int from = candidate.index();
    int to = from + 1;
    while (isFunction.test(candidate) && from > 0 && isFunction.test(all.get(from - 1))) {
      from--;
    }
    while (isFunction.test(candidate) && to < all.size() && isFunction.test(all.get(to))) {
      to++;
    }
    List<Candidate> run = all.subList(from, to);
    return run.size() > 1 && run.stream().anyMatch(NearMiss::isForFailures)
        ? run
        : List.of(candidate);
  }

  private static boolean isForFailures(Candidate function) {
    Method method = function.callbackType().flatMap(CallbackType::onlyMethod).orElseThrow();
    return !function.errorsOf(method).isEmpty()
        || Vocabulary.saysFailure(method.name())
        || FailureSigns.isNamedForAFailure(function.method().parameters().get(function.index()))
        || function.type().flatten().stream()
            .anyMatch(part -> Vocabulary.saysFailure(part.erasure().describe()));
  }

  /** Whether the callback has one method, and it or its type is named for failures. */
  boolean hearsOnlyFailures() {
    return candidate
        .callbackType()
        .flatMap(CallbackType::onlyMethod)
        .filter(
            method ->
                Vocabulary.saysFailure(method.name())
                    || Vocabulary.saysFailure(type.erasure().describe()))
        .isPresent();
  }

  /** Whether the callback or one of its methods is named for the outcome of one operation. */
  boolean hearsAnOutcome() {
    return Vocabulary.saysCompletionCallback(type.erasure().describe())
        || candidate.site().members().of(type).stream()
            .anyMatch(method -> Vocabulary.saysSuccess(method.name()));
  }

  private static Optional<NearMiss> at(Candidate candidate) {
    if (!(candidate.type() instanceof Type.Declared type)
        || !type.isComplete()
        || type.element().getModifiers().contains(Modifier.FINAL)
        || !(type.element().getModifiers().contains(Modifier.ABSTRACT) || isNamedForIt(type))
        || type.element().getModifiers().contains(Modifier.SEALED)) {
      return Optional.empty();
    }
    try {
      CallbackType plain = candidate.callbackType().orElse(null);
      if (plain != null) {
        return isAListener(candidate, plain)
            ? Optional.of(unknown(candidate, plain))
            : Optional.empty();
      }
      return mayBeUnusual(type) ? unusual(candidate, type) : Optional.empty();
    } catch (MissingTypeException e) {
      return Optional.empty();
    }
  }

  private static boolean isNamedForIt(Type.Declared type) {
    return Vocabulary.saysListener(Words.last(type.erasure().describe()));
  }

  /** An executor, a resource, an output stream and a task have the structure of a callback too. */
  private static boolean isAListener(Candidate candidate, CallbackType type) {
    Type.Declared declared = type.type();
    if (isNamedForIt(declared)) {
      return true;
    }
    boolean isATask =
        declared.is("java.lang.Runnable") && Vocabulary.saysRunning(candidate.method().name());
    boolean isAnOperation =
        type.required().stream()
            .flatMap(method -> method.parameterTypes().stream())
            .anyMatch(candidate::hearsFailures);
    return !isATask
        && !isAnOperation
        && ObserverShape.hears(type, candidate)
        && (declared.element().getKind().isInterface() || !declared.isFromTheJdk());
  }

  /**
   * Looks at the type alone, so that the compiler need not read the class files around each type.
   */
  private static boolean mayBeUnusual(Type.Declared type) {
    return Vocabulary.saysCallback(type.erasure().describe())
        || isNamedForIt(type)
        || isOnlyTold(type)
        || ElementFilter.methodsIn(type.element().getEnclosedElements()).stream()
            .anyMatch(NearMiss::isToldOfSomething);
  }

  /** Whether an interface has a single method, which is generic and returns nothing. */
  private static boolean isOnlyTold(Type.Declared type) {
    List<ExecutableElement> methods = ElementFilter.methodsIn(type.element().getEnclosedElements());
    return type.element().getKind().isInterface()
        && methods.size() == 1
        && !methods.get(0).getTypeParameters().isEmpty()
        && methods.get(0).getReturnType().getKind() == TypeKind.VOID;
  }

  private static boolean isToldOfSomething(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    return CallbackTypes.isRequired(method)
        ? Words.first(name).equals("on")
            || (Vocabulary.saysAnOutcome(name) && !Words.first(name).equals("is"))
        : method.getReturnType().getKind() == TypeKind.VOID
            && Words.first(name).equals("on")
            && Vocabulary.saysAnOutcome(name);
  }

  /** A type that a wrapper could implement, if it knew what the calls mean. */
  private static NearMiss unknown(Candidate candidate, CallbackType type) {
    Reason reason = Reason.UNKNOWN_SHAPE;
    if (!hearsErrors(candidate, type.methods())) {
      reason = Reason.NO_ERROR;
    } else if (hearsErrors(candidate, type.onlyMethod().stream().toList())) {
      reason = Reason.ONLY_FAILURES;
    }
    Why why = reason.with(candidate.type().describe());
    return new NearMiss(candidate, type.type(), why, countSigns(candidate, type.methods()));
  }

  /** A type that inference cannot implement. Collections are such too, so it takes a sign. */
  private static Optional<NearMiss> unusual(Candidate candidate, Type.Declared type) {
    List<Method> required =
        candidate.site().members().of(type).stream()
            .filter(method -> CallbackTypes.isRequired(method.element()))
            // Compilers list the methods of a class file in different orders.
            .sorted(Comparator.comparing(Method::describe))
            .toList();
    if (ReturnedValues.isStage(type, candidate.site())) {
      return Optional.empty();
    } else if (!isNamedForIt(type)
        && !isOnlyTold(type)
        && !hearsErrors(candidate, required)
        && candidate.site().members().of(type).stream()
            .noneMatch(
                method ->
                    Words.first(method.name()).equals("on") && isToldOfSomething(method.element()))
        && !(required.size() == 1
            && Vocabulary.saysCallback(type.erasure().describe() + " " + required.get(0).name()))) {
      return Optional.empty();
    }
    Why why =
        (candidate.site().callbackTypes().canExtend(type.element())
                ? Reason.UNKNOWN_SHAPE
                : Reason.CANNOT_IMPLEMENT)
            .with(type.describe());
    for (Method method : required) {
      String name = type.erasure().describe() + "." + method.name();
      if (!NoValue.is(method.returnType())) {
        why = Reason.RETURNS_VALUE.with(name);
        break;
      }
    }
    // An object that is asked many questions is rather a source of data.
    long questions = required.stream().filter(m -> m.parameters().isEmpty()).count();
    return questions > 2 && !isNamedForIt(type)
        ? Optional.empty()
        : Optional.of(
            new NearMiss(
                candidate, type, why, countSigns(candidate, required) - (questions > 2 ? 4 : 1)));
  }

  private static int countSigns(Candidate candidate, List<Method> heard) {
    Method method = candidate.method();
    return (Vocabulary.saysCallback(candidate.type().erasure().describe()) ? 2 : 0)
        + (hearsErrors(candidate, heard) ? 2 : 0)
        + (heard.stream().anyMatch(each -> Vocabulary.saysCallback(each.name())) ? 2 : 0)
        + (Vocabulary.saysCallback(candidate.type().describe()) ? 1 : 0)
        + (method.returnType().isVoid() ? 1 : 0)
        - (Vocabulary.saysRegistration(method.name()) ? 4 : 0)
        - (Vocabulary.saysRemoval(method.name()) ? 4 : 0);
  }

  private static boolean hearsErrors(Candidate candidate, List<Method> methods) {
    return methods.stream().anyMatch(method -> !candidate.errorsOf(method).isEmpty());
  }
}

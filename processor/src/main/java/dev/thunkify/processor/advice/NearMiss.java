package dev.thunkify.processor.advice;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The parameter of a method that looks most like a callback, whether or not a shape fits it.
 *
 * @param why what keeps a shape from fitting
 * @param signs how much speaks for its hearing the outcome of an operation
 */
record NearMiss(Candidate candidate, Type.Declared type, Why why, int signs) {
  /** This reads more class files than deciding does, so it is only for messages. */
  static Optional<NearMiss> of(Job job, Method method) {
    return job.candidates(method).stream()
        .flatMap(candidate -> at(candidate).stream())
        .max(Comparator.comparingInt(NearMiss::signs).thenComparing(m -> m.candidate().index()));
  }

  private static Optional<NearMiss> at(Candidate candidate) {
    if (!(candidate.type() instanceof Type.Declared type)
        || !type.isComplete()
        || !type.element().getModifiers().contains(Modifier.ABSTRACT)
        || type.element().getModifiers().contains(Modifier.SEALED)) {
      return Optional.empty();
    }
    try {
      CallbackType plain = candidate.callbackType().orElse(null);
      return plain == null ? unusual(candidate, type) : Optional.of(unknown(candidate, plain));
    } catch (MissingTypeException e) {
      return Optional.empty();
    }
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

  /** A type that only an adapter can implement. Collections are such too, so it takes a sign. */
  private static Optional<NearMiss> unusual(Candidate candidate, Type.Declared type) {
    List<Method> required =
        candidate.site().members().of(type).stream()
            .filter(method -> CallbackTypes.isRequired(method.element()))
            // Compilers list the methods of a class file in different orders.
            .sorted(Comparator.comparing(Method::describe))
            .toList();
    if (ReturnedValues.isStage(type, candidate.site())) {
      return Optional.empty();
    } else if (!Vocabulary.saysCallback(type.erasure().describe())
        && !hearsErrors(candidate, required)
        && !(required.size() == 1 && Vocabulary.saysCallback(required.get(0).name()))) {
      return Optional.empty();
    }
    Why why = Reason.CANNOT_IMPLEMENT.with(type.describe());
    for (Method method : required) {
      String name = type.erasure().describe() + "." + method.name();
      if (!method.typeParameters().isEmpty()) {
        why = Reason.GENERIC_METHOD.with(name);
        break;
      } else if (!NoValue.is(method.returnType())) {
        why = Reason.RETURNS_VALUE.with(name);
        break;
      }
    }
    // An object that is asked many questions is rather a source of data.
    long questions = required.stream().filter(m -> m.parameters().isEmpty()).count();
    return Optional.of(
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

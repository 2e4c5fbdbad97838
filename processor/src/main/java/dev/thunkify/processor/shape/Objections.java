package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Hierarchy;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The signs in declarations that a thunk form would not end with its operation's outcome. */
public final class Objections {
  /**
   * Why there is no thunk form.
   *
   * @param why a formatted {@link Reason}
   * @param isStream whether an events form is what the method needs
   */
  public record Objection(String why, boolean isStream) {}

  private static final Set<String> LOGGING = Vocabulary.words("log trace debug info warn warning");
  private static final Set<String> SHUTDOWN =
      Vocabulary.words("shutdown close closed disconnect disconnected terminated lost");
  private static final Set<String> STOPPING =
      Vocabulary.words("shutdown close disconnect terminate stop destroy dispose end");
  private static final Set<String> HANDLING =
      Vocabulary.words("on catch catching exceptionally handler listener callback consumer hook");

  private Objections() {}

  public static Optional<Objection> to(Inference inference) {
    return stream(inference)
        .map(why -> new Objection(why, true))
        .or(() -> other(inference).map(why -> new Objection(why, false)));
  }

  private static Optional<String> stream(Inference inference) {
    if (!inference.is(Reason.TWO_FUNCTIONS)
        || inference.completion().orElseThrow().parameters().isEmpty()) {
      return Optional.empty();
    }
    Method method = inference.method();
    if (Words.of(method.name() + "_" + inference.typeName()).contains("partial")) {
      return Optional.of(Reason.HEARS_PARTS.format(inference.typeName()));
    }
    int index = inference.candidate().index();
    List<Type> pair = method.signature().erasures().subList(index, index + 2);
    return inference.candidate().subject().overloads(method.name()).stream()
        .filter(overload -> addsAnEnd(overload, pair, inference.candidate()))
        .findFirst()
        .map(overload -> Reason.OVERLOAD_HAS_END.format(overload.describe()));
  }

  private static boolean addsAnEnd(Method overload, List<Type> pair, Candidate candidate) {
    int at = Collections.indexOfSubList(overload.signature().erasures(), pair);
    return at >= 0
        && overload.parameterTypes().stream().allMatch(Type::isComplete)
        && new Candidate(candidate.site(), candidate.subject(), overload, at, false)
            .callbackTypeAt(at + 2)
            .flatMap(CallbackType::onlyMethod)
            .filter(end -> end.parameters().isEmpty())
            .isPresent();
  }

  private static Optional<String> other(Inference inference) {
    Method method = inference.method();
    if (method.isStatic() && returnsACallback(inference)) {
      return Optional.of(Reason.MAKES_CALLBACK.format(method.returnType().erasure().describe()));
    } else if (inference.is(Reason.TWO_FUNCTIONS) && reportsToTheSecond(inference)) {
      return Optional.of(Reason.IS_TASK.format(inference.typeName()));
    } else if (inference.is(Reason.TWO_FUNCTIONS) && isAResource(inference)) {
      return Optional.of(Reason.IS_RESOURCE.format(inference.typeName()));
    } else if (runsTasks(inference)) {
      return Optional.of(Reason.RUNS_TASKS.format(inference.typeName()));
    } else if (inference.is(Reason.ERROR_AND_VALUE)) {
      if (handlesFailures(inference)) {
        return Optional.of(Reason.HANDLES_FAILURES.format());
      } else if (Vocabulary.says(inference.completionName(), LOGGING)
          && Vocabulary.saysOneThing(inference.completionName())) {
        return Optional.of(Reason.LOGS.format(inference.typeName()));
      } else if (hearsAShutdown(inference) && !inference.otherCallbacks().isEmpty()) {
        return Optional.of(Reason.HEARS_SHUTDOWN.format(inference.typeName()));
      }
    }
    return inference
        .unservedNeighbour(-1)
        .map(success -> Reason.SUCCESS_UNHEARD.format(success.erasure().describe()));
  }

  /** A function that is handed its neighbour does the work, as a parser does for its listener. */
  private static boolean reportsToTheSecond(Inference inference) {
    Type second = inference.method().parameterType(inference.candidate().index() + 1);
    return inference.values().stream().anyMatch(second::sameAs);
  }

  /** A {@code Closeable} has the structure of a function. */
  private static boolean isAResource(Inference inference) {
    Candidate candidate = inference.candidate();
    return inference.completionName().equals("close")
        && candidate.site().hierarchy().inherits(candidate.type(), "java.lang.AutoCloseable");
  }

  /** An executor that is also told of its tasks' failures has the structure of a callback. */
  private static boolean runsTasks(Inference inference) {
    return inference.is(Reason.SUCCESS_AND_FAILURE)
        && Vocabulary.saysRunning(inference.completionName())
        && !Vocabulary.saysReport(inference.completionName())
        && inference.values().stream().anyMatch(value -> value.erasure().is("java.lang.Runnable"));
  }

  /** A {@code Runnable} or a {@code Closeable} may be a handle, so it is not enough. */
  private static boolean returnsACallback(Inference inference) {
    Candidate candidate = inference.candidate();
    Hierarchy hierarchy = candidate.site().hierarchy();
    if (!(inference.method().returnType() instanceof Type.Declared returned)) {
      return false;
    }
    boolean isSameKind =
        !inference.is(Reason.TWO_FUNCTIONS)
            && candidate.type() instanceof Type.Declared taken
            && hierarchy.inherits(returned.element(), taken.element());
    return isSameKind
        || (candidate.hearsFailures(returned)
            && !ReturnedValues.isHandle(returned, candidate.site()));
  }

  /** A method that is given a failure, as {@code onError(cause, done)}, is itself the handler. */
  private static boolean handlesFailures(Inference inference) {
    String name = inference.method().name();
    return (Vocabulary.saysFailure(name) || Words.first(name).startsWith("catch"))
        && Vocabulary.says(name, HANDLING)
        && inference.candidate().errorsOf(inference.method()).isEmpty();
  }

  /** Whether the callback is named for an end that its API method does not ask for. */
  static boolean hearsAShutdown(Inference inference) {
    return Vocabulary.says(inference.completionName() + "_" + inference.typeName(), SHUTDOWN)
        && !Vocabulary.says(inference.method().name(), STOPPING);
  }
}

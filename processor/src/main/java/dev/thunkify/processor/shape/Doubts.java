package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The signs in declarations that a thunk form may not end with its operation's outcome. */
public final class Doubts {
  private static final Set<String> OTHER_END =
      Vocabulary.words("timeout timed abort aborted expired discarded dropped empty skipped");
  private static final Set<String> ITEM =
      Vocabulary.words(
          "item row record line frame packet notification element entry delivery snapshot partial"
              + " each");
  private static final Set<String> REPEATING =
      Vocabulary.words(
          "watch listen subscribe observe monitor consume each periodic periodically repeat"
              + " repeatedly partial");
  private static final Set<String> KEEPING =
      Vocabulary.words("listener listeners handler handlers observer hook watcher");
  private static final Set<String> RUNNING =
      Vocabulary.words("run execute submit schedule try safe safely invoke call wrap guard");

  /** The first that applies is told. */
  private static final List<Function<Inference, Optional<String>>> SIGNS =
      List.of(
          Doubts::halfAPair,
          Doubts::repetition,
          Doubts::otherPurpose,
          Doubts::otherOutcome,
          Doubts::droppedReturn);

  private Doubts() {}

  /** A formatted {@link Reason}, if there is a doubt. */
  public static Optional<String> about(Inference inference) {
    return SIGNS.stream().flatMap(sign -> sign.apply(inference).stream()).findFirst();
  }

  private static Optional<String> halfAPair(Inference inference) {
    return inference
        .unservedNeighbour(1)
        .map(failure -> Reason.FAILURE_UNHEARD.format(failure.erasure().describe()));
  }

  private static Optional<String> repetition(Inference inference) {
    String heard = inference.completionName();
    if (Vocabulary.saysEvent(heard)
        || (Vocabulary.says(heard, ITEM) && !Vocabulary.saysCompletion(heard))) {
      return Optional.of(Reason.MAY_REPEAT.format(heard));
    }
    String name = inference.method().name();
    List<String> words = Words.of(name);
    // A callback that is named for completion hears that the subscription has been made.
    boolean isAcknowledged =
        inference.is(Reason.OWN_CALLBACK)
            || inference.is(Reason.ADAPTED)
            || Vocabulary.saysEitherOutcome(heard)
            || !inference.otherCallbacks().isEmpty();
    return !isAcknowledged
            && (Vocabulary.says(name, REPEATING) || KEEPING.contains(words.get(words.size() - 1)))
        ? Optional.of(Reason.MAY_REPEAT.format(name))
        : Optional.empty();
  }

  private static Optional<String> otherPurpose(Inference inference) {
    String name = inference.method().name();
    if (inference.is(Reason.ERROR_AND_VALUE)) {
      if (Objections.hearsAShutdown(inference)) {
        return Optional.of(Reason.MAY_HEAR_SHUTDOWN.format(inference.typeName()));
      } else if (Vocabulary.saysFailure(name)
          && !Vocabulary.saysCompletion(inference.completionName())) {
        return Optional.of(Reason.MAY_HEAR_FAILURES.format(inference.typeName()));
      }
    }
    return inference.is(Reason.TWO_FUNCTIONS)
            && inference.completion().orElseThrow().parameters().isEmpty()
            && Vocabulary.says(name, RUNNING)
            && inference.otherCallbacks().isEmpty()
        ? Optional.of(Reason.MAY_BE_TASK.format(inference.typeName()))
        : Optional.empty();
  }

  private static Optional<String> otherOutcome(Inference inference) {
    List<Reaction> reactions = inference.match().reactions();
    if (reactions.isEmpty() || inference.is(Reason.OWN_CALLBACK)) {
      return Optional.empty();
    }
    for (Reaction reaction : reactions) {
      if (reaction.kind() == Reaction.Kind.RELEASE) {
        return Optional.of(
            Reason.NEEDS_BOTH.format(inference.completionName(), reaction.method().name()));
      }
    }
    // An overload of a method that is heard passes its call on to that one, as a rule.
    List<String> heard = reactions.stream().map(reaction -> reaction.method().name()).toList();
    return inference.match().callbacks().stream()
        .flatMap(index -> inference.candidate().callbackTypeAt(index).stream())
        .flatMap(type -> type.optional().stream())
        .map(Method::name)
        .filter(name -> !heard.contains(name) && Vocabulary.saysReport(name) && saysAnEnd(name))
        .findFirst()
        .map(Reason.UNHEARD_METHOD::format);
  }

  private static boolean saysAnEnd(String name) {
    return Vocabulary.saysFailure(name)
        || Vocabulary.saysCancelled(name)
        || Vocabulary.saysSuccess(name)
        || Vocabulary.says(name, OTHER_END);
  }

  private static Optional<String> droppedReturn(Inference inference) {
    Type returned = inference.method().returnType();
    return NoValue.is(returned)
            || isHandle(returned, inference.candidate())
            || isChaining(inference)
            || isEchoed(inference)
        ? Optional.empty()
        : Optional.of(Reason.DROPS_RETURN.format(returned.erasure().describe()));
  }

  /** Whether a returned object stands for an operation that has started. */
  static boolean isHandle(Type returned, Candidate candidate) {
    Hierarchy hierarchy = candidate.site().hierarchy();
    return Stream.of("Future", "CompletionStage")
            .anyMatch(name -> hierarchy.inherits(returned, "java.util.concurrent." + name))
        || (returned.erasure() instanceof Type.Declared type
            && !candidate.site().members().named(type, "cancel").isEmpty());
  }

  /** A builder returns itself too, but starts nothing. Nor does a callback that joins another. */
  private static boolean isChaining(Inference inference) {
    Candidate candidate = inference.candidate();
    return !inference.method().isStatic()
        && inference.method().returnType().erasure() instanceof Type.Declared type
        && !type.is("java.lang.Object")
        && candidate.site().hierarchy().inherits(candidate.subject().element(), type.element())
        && !type.equals(candidate.type().erasure())
        && !Words.of(candidate.subject().name()).contains("builder")
        && candidate.subject().overloads("build").isEmpty();
  }

  /** A token that the callback is given too is the operation's own. */
  private static boolean isEchoed(Inference inference) {
    Type returned = inference.method().returnType();
    Hierarchy hierarchy = inference.candidate().site().hierarchy();
    return inference.is(Reason.SUCCESS_AND_FAILURE)
        && inference.match().reactions().stream()
            .filter(reaction -> reaction.kind() == Reaction.Kind.FAIL)
            .flatMap(reaction -> reaction.method().parameterTypes().stream())
            .filter(Echoes::isOwnClass)
            .anyMatch(type -> hierarchy.isSubtype(returned.erasure(), type.erasure(), List.of()));
  }
}

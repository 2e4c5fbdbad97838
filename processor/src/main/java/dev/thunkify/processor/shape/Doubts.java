package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The signs in declarations that a thunk form may not end with its operation's outcome. */
public final class Doubts {
  private static final Set<String> OTHER_END =
      Vocabulary.words("timeout timed abort aborted expired discarded dropped empty skipped");
  private static final Set<String> BAD_NEWS = Vocabulary.words("error failure exception timeout");
  private static final Set<String> TELLING = Vocabulary.words("on handle fire notify dispatch");
  private static final Set<String> DECLINING = Vocabulary.words("try maybe if unless");
  private static final Set<String> ACQUIRING =
      Vocabulary.words("open connect accept acquire lease create new get");
  private static final Set<String> HEARER = Vocabulary.words("listener callback");
  private static final Set<String> RECEIVING =
      Vocabulary.words("accept apply call invoke run handle notify receive resume ok ready value");
  private static final Set<String> RECEIVER =
      Vocabulary.words("promise future deferred continuation consumer action function");

  /** The first that applies is told. */
  private static final List<Function<Inference, Optional<String>>> SIGNS =
      List.of(
          Doubts::halfAPair,
          Doubts::onlyTells,
          Repetition::doubt,
          Doubts::otherPurpose,
          Doubts::otherOutcome,
          ReturnedValues::doubt,
          Doubts::mayDecline,
          Doubts::otherHearer,
          Doubts::lentValue,
          Doubts::erasedResult,
          Doubts::noCallback);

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

  /** A method may pass one event on to the callback, or log that the callback has failed. */
  private static Optional<String> onlyTells(Inference inference) {
    String first = Words.first(inference.method().name());
    return first.equals("failed")
            || (TELLING.contains(first)
                && inference.unheardNames().stream().anyMatch(Vocabulary::saysHearing))
        ? Optional.of(Reason.MAY_ONLY_TELL.format())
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
    return mayBeATask(inference)
        ? Optional.of(Reason.MAY_BE_TASK.format(inference.typeName()))
        : Optional.empty();
  }

  /** A function may be what is to be run, what fills in a builder, or a step with a callback. */
  private static boolean mayBeATask(Inference inference) {
    List<Type> values = inference.values();
    if (!inference.is(Reason.TWO_FUNCTIONS)) {
      return inference.is(Reason.ERROR_AND_VALUE)
          && values.stream().anyMatch(inference.candidate()::hearsFailures);
    }
    return values.isEmpty()
        ? Vocabulary.saysRunning(inference.method().name()) && inference.otherCallbacks().isEmpty()
        : values.stream().anyMatch(value -> value.erasure().describe().endsWith("Builder"));
  }

  private static Optional<String> otherOutcome(Inference inference) {
    return inference.methodsThat(Reaction.Kind.RELEASE).stream()
        .findFirst()
        .map(release -> Reason.NEEDS_BOTH.format(inference.completionName(), release.name()))
        .or(
            () ->
                inference.unheardNames().stream()
                    .filter(Doubts::reportsAnEnd)
                    .findFirst()
                    .map(Reason.UNHEARD_METHOD::format));
  }

  private static boolean reportsAnEnd(String name) {
    boolean isReport = Vocabulary.saysReport(name) || Words.first(name).equals("handle");
    boolean saysAnEnd =
        Vocabulary.saysFailure(name)
            || Vocabulary.saysCancelled(name)
            || (Vocabulary.saysSuccess(name) && !Words.of(name).contains("partial"))
            || Vocabulary.says(name, OTHER_END);
    return BAD_NEWS.contains(name) || (isReport && saysAnEnd);
  }

  private static Optional<String> mayDecline(Inference inference) {
    return inference.isImplemented() && Vocabulary.says(inference.method().name(), DECLINING)
        ? Optional.of(Reason.MAY_DECLINE.format())
        : Optional.empty();
  }

  /** Another listener may get the outcome, unless it is named for what comes on the way. */
  private static Optional<String> otherHearer(Inference inference) {
    return inference.otherCallbacks().stream()
        .filter(other -> inference.isImplemented())
        .map(other -> other.type().element().getSimpleName().toString())
        .filter(name -> HEARER.contains(Words.last(name)) && !Repetition.saysItems(name))
        .findFirst()
        .map(Reason.OTHER_HEARER::format);
  }

  /** Sinks, writers and other collaborators can have the structure of a callback by chance. */
  private static Optional<String> noCallback(Inference inference) {
    String heard = inference.completionName();
    String type = inference.typeName();
    return !inference.isImplemented()
            || Vocabulary.saysCallback(type + " " + heard)
            || Vocabulary.says(type, RECEIVER)
            || Vocabulary.saysReport(heard)
            || Vocabulary.says(heard, RECEIVING)
            || heard.isEmpty()
        ? Optional.empty()
        : Optional.of(Reason.MAY_BE_NO_CALLBACK.format(type, heard));
  }

  /**
   * An API that is told the result's type by nothing but its callback may read it from that one's
   * class, where a thunk form can write only the variable. No API expects that of a lambda.
   */
  private static Optional<String> erasedResult(Inference inference) {
    int index = inference.candidate().index();
    if (!(inference.match().arguments().get(index) instanceof Argument.Implemented callback)
        || callback.lambda()) {
      return Optional.empty();
    }
    Method method = inference.method();
    List<Type> others = new ArrayList<>(method.parameterTypes());
    others.remove(index);
    List<TypeParameter> told = TypeParameter.mentioned(method.typeParameters(), others);
    return method.typeParameters().stream()
        .filter(variable -> !told.contains(variable))
        .map(TypeParameter::name)
        .filter(name -> inference.values().stream().anyMatch(value -> value.mentions(name)))
        .findFirst()
        .map(name -> Reason.MAY_READ_TYPE.format(inference.typeName(), name));
  }

  private static Optional<String> lentValue(Inference inference) {
    return inference.values().stream()
        .map(Type::erasure)
        .filter(value -> value instanceof Type.Declared type && mayBeLent(type, inference))
        .findFirst()
        .map(value -> Reason.MAY_BE_LENT.format(value.describe()));
  }

  /** A pooled object, or a resource that is closed once a function has used it. */
  private static boolean mayBeLent(Type.Declared type, Inference inference) {
    Site site = inference.candidate().site();
    return Stream.of("retain", "release").noneMatch(m -> site.members().named(type, m).isEmpty())
        || (inference.is(Reason.TWO_FUNCTIONS)
            && site.hierarchy().inherits(type, "java.lang.AutoCloseable")
            && !Vocabulary.says(inference.method().name(), ACQUIRING));
  }
}

package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.RedundantParameters;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Hierarchy;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The signs that a callback is called many times. */
final class RepetitionSigns {
  /** By name, since the supertypes of a library's own class may be off the class path. */
  private static final List<String> COLLECTIONS =
      List.of("java.lang.Iterable", "java.util.Collection", "java.util.List", "java.util.Set");

  private static final Set<String> PARTS =
      Vocabulary.words(
          "result results response responses content data message messages read stream");

  private RepetitionSigns() {}

  /** The first function is named for parts, or the method is, as {@code partialResults} is. */
  static Evidence hearsParts(Finding finding) {
    List<String> words = Words.of(finding.method().name());
    List<String> after = words.subList(words.indexOf("partial") + 1, words.size());
    boolean namesAnOperation =
        !Words.of(finding.typeName()).contains("partial")
            && words.get(0).equals("partial")
            && !after.isEmpty()
            && Collections.disjoint(after, PARTS);
    return Evidence.when(mentionsParts(finding) && !namesAnOperation, finding.typeName());
  }

  static boolean mentionsParts(Finding finding) {
    return takesValues(finding)
        && Words.of(finding.method().name() + "_" + finding.typeName()).contains("partial");
  }

  /** An overload adds a function without parameters to the same two, which ends a stream. */
  static Evidence overloadWithEnd(Finding finding) {
    Method method = finding.method();
    Candidate candidate = finding.candidate();
    List<Type> pair =
        method.signature().erasures().subList(candidate.index(), candidate.index() + 2);
    return Evidence.first(
        candidate.subject().overloads(method.name()).stream()
            .filter(overload -> takesValues(finding) && addsAnEnd(overload, pair, candidate))
            .map(Method::describe));
  }

  private static boolean takesValues(Finding finding) {
    return !finding.completion().orElseThrow().parameters().isEmpty();
  }

  private static boolean addsAnEnd(Method overload, List<Type> pair, Candidate candidate) {
    int at = Collections.indexOfSubList(overload.signature().erasures(), pair);
    return at >= 0
        && overload.parameterTypes().stream().allMatch(Type::isComplete)
        && candidate
            .at(overload, at)
            .callbackTypeAt(at + 2)
            .flatMap(CallbackType::onlyMethod)
            .filter(end -> end.parameters().isEmpty())
            .isPresent();
  }

  /**
   * A method is given many things, and a function that is not named for an outcome hears of one. A
   * number or a string may well sum up the whole, unless that is what the elements are.
   */
  static Evidence mayHearEach(Finding finding) {
    Hierarchy hierarchy = finding.candidate().site().hierarchy();
    if (Vocabulary.saysCompletion(finding.completionName() + "_" + finding.typeName())
        || finding.values().stream().anyMatch(value -> holdsMany(value, hierarchy))) {
      return Evidence.NONE;
    }
    for (Type value : finding.values()) {
      for (Type given : finding.method().parameterTypes()) {
        if (COLLECTIONS.stream().anyMatch(given.erasure()::is)
            && (RedundantParameters.isOwnClass(value)
                || given.flatten().stream().anyMatch(value::sameAs))) {
          return Evidence.found(finding.typeName());
        }
      }
    }
    return Evidence.NONE;
  }

  private static boolean holdsMany(Type type, Hierarchy hierarchy) {
    return hierarchy.inherits(type, "java.lang.Iterable")
        || hierarchy.inherits(type, "java.util.Map");
  }

  /** The name of the API method, of the callback or of its method suggests many calls. */
  static Evidence suggestiveName(Finding finding) {
    String heard = finding.completionName();
    String method = finding.method().name();
    if (Vocabulary.saysItems(heard)) {
      return Evidence.found(heard);
    } else if (isAcknowledgement(finding)) {
      return Evidence.NONE;
    } else if (Vocabulary.saysSubscribing(method)) {
      return Evidence.found(method);
    } else if (Vocabulary.saysCompletion(heard)) {
      return Evidence.NONE;
    } else if (Vocabulary.saysItems(finding.typeName())) {
      return Evidence.found(finding.typeName());
    } else if (Words.first(method).equals("register")) {
      return Evidence.found(method);
    }
    // The Throwable beside "channelReady" may be the cause of "channelUnregistered".
    return Evidence.when(
        finding.is(ShapeKind.SUCCESS_AND_FAILURE)
            && finding.methodsThat(Reaction.Kind.FAIL).stream()
                .noneMatch(failure -> Vocabulary.saysFailure(failure.name())),
        heard);
  }

  /** A callback that is named for completion hears that the subscription has been made. */
  private static boolean isAcknowledgement(Finding finding) {
    return !finding.isImplemented()
        || Vocabulary.saysEitherOutcome(finding.completionName())
        || !finding.otherCallbacks().isEmpty();
  }
}

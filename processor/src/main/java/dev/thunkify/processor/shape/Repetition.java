package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The signs that suggest a callback which is called many times. */
final class Repetition {
  private static final Set<String> ITEM =
      Vocabulary.words(
          "item row record line frame packet notification element entry delivery snapshot partial"
              + " each retry attempt");
  private static final Set<String> REPEATING =
      Vocabulary.words(
          "watch listen subscribe observe monitor consume each every periodic periodically repeat"
              + " repeatedly partial streaming tail follow walk visit iterate traverse");
  private static final Set<String> KEEPING =
      Vocabulary.words("listener listeners handler handlers observer hook watcher");

  /** By name, since the supertypes of a library's own class may be off the class path. */
  private static final List<String> COLLECTIONS =
      List.of("java.lang.Iterable", "java.util.Collection", "java.util.List", "java.util.Set");

  private Repetition() {}

  /** Whether a method or a type is named for what comes again and again. */
  static boolean saysItems(String name) {
    return Vocabulary.saysEvent(name)
        || (Vocabulary.says(name, ITEM) && !Vocabulary.saysCompletion(name));
  }

  static Optional<String> doubt(Inference inference) {
    return suggestiveName(inference)
        .map(Reason.MAY_REPEAT::format)
        .or(
            () ->
                mayHearEach(inference)
                    ? Optional.of(Reason.MAY_HEAR_EACH.format(inference.typeName()))
                    : Optional.empty());
  }

  /**
   * A method is given many things, and a function that is not named for an outcome hears of one. A
   * number or a string may well sum up the whole, unless that is what the elements are.
   */
  private static boolean mayHearEach(Inference inference) {
    Hierarchy hierarchy = inference.candidate().site().hierarchy();
    if (Vocabulary.saysCompletion(inference.completionName() + "_" + inference.typeName())
        || inference.values().stream().anyMatch(value -> holdsMany(value, hierarchy))) {
      return false;
    }
    for (Type value : inference.values()) {
      for (Type given : inference.method().parameterTypes()) {
        if (COLLECTIONS.stream().anyMatch(given.erasure()::is)
            && (Echoes.isOwnClass(value) || given.flatten().stream().anyMatch(value::sameAs))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsMany(Type type, Hierarchy hierarchy) {
    return hierarchy.inherits(type, "java.lang.Iterable")
        || hierarchy.inherits(type, "java.util.Map");
  }

  private static Optional<String> suggestiveName(Inference inference) {
    String heard = inference.completionName();
    if (saysItems(heard)) {
      return Optional.of(heard);
    } else if (isAcknowledgement(inference)) {
      return Optional.empty();
    } else if (subscribes(inference.method().name())) {
      return Optional.of(inference.method().name());
    } else if (Vocabulary.saysCompletion(heard)) {
      return Optional.empty();
    } else if (saysItems(inference.typeName())) {
      return Optional.of(inference.typeName());
    } else if (Words.first(inference.method().name()).equals("register")) {
      return Optional.of(inference.method().name());
    }
    // The Throwable beside "channelReady" may be the cause of "channelUnregistered".
    return inference.is(Reason.SUCCESS_AND_FAILURE)
            && inference.methodsThat(Reaction.Kind.FAIL).stream()
                .noneMatch(failure -> Vocabulary.saysFailure(failure.name()))
        ? Optional.of(heard)
        : Optional.empty();
  }

  /** A callback that is named for completion hears that the subscription has been made. */
  private static boolean isAcknowledgement(Inference inference) {
    return !inference.isImplemented()
        || Vocabulary.saysEitherOutcome(inference.completionName())
        || !inference.otherCallbacks().isEmpty();
  }

  private static boolean subscribes(String name) {
    String first = Words.first(name);
    return Vocabulary.says(name, REPEATING)
        || KEEPING.contains(Words.last(name))
        || first.equals("stream")
        || (first.equals("on") && (name.equals(first) || saysItems(name)));
  }
}

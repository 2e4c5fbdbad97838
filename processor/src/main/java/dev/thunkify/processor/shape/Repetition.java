package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Words;
import java.util.Optional;
import java.util.Set;

/** The names that suggest a callback which is called many times. */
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

  private Repetition() {}

  /** Whether a method or a type is named for what comes again and again. */
  static boolean saysItems(String name) {
    return Vocabulary.saysEvent(name)
        || (Vocabulary.says(name, ITEM) && !Vocabulary.saysCompletion(name));
  }

  static Optional<String> doubt(Inference inference) {
    return suggestiveName(inference).map(Reason.MAY_REPEAT::format);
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

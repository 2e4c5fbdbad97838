package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.types.CallbackType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two neighbouring functions, of which the second takes the error, and otherwise only what the
 * first takes too.
 */
final class TwoFunctionsShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    int index = candidate.index();
    CallbackType first = function(candidate, index).orElse(null);
    CallbackType second = first == null ? null : function(candidate, index + 1).orElse(null);
    if (first == null || second == null) {
      return Optional.empty();
    }
    Method success = first.required().get(0);
    Method failure = second.required().get(0);
    List<Integer> errors = candidate.errorsOf(failure);
    if (!candidate.errorsOf(success).isEmpty()
        || errors.size() != 1
        || (!candidate.marked() && isObserver(candidate, success))) {
      return Optional.empty();
    }
    boolean echoes = failure.parameters().size() > 1;
    List<Integer> values =
        RedundantParameters.valuesOfPair(candidate, success, failure).orElse(null);
    if (values == null || (echoes && !ErrorAndValueShape.hearsOnlyFailures(second, failure))) {
      return Optional.empty();
    }
    boolean isLoose = echoes || !success.returnType().isVoid() || !failure.returnType().isVoid();
    Reaction completion = new Reaction(success, Reaction.Kind.COMPLETE, Reaction.NO_ERROR, values);
    return Optional.of(
        Match.of(
                ShapeKind.TWO_FUNCTIONS,
                Map.of(
                    index,
                    first.implement(List.of(completion)),
                    index + 1,
                    second.implement(List.of(Reaction.fail(failure, errors.get(0))))))
            .with(Priority.mediumIf(isLoose)));
  }

  /** A third function without parameters marks the end of a stream, so the first hears items. */
  private static boolean isObserver(Candidate candidate, Method success) {
    return Vocabulary.saysEvent(success.name())
        || Vocabulary.saysStream(candidate.method().name())
        || function(candidate, candidate.index() + 2)
            .filter(third -> third.required().get(0).parameters().isEmpty())
            .isPresent();
  }

  private static Optional<CallbackType> function(Candidate candidate, int position) {
    return candidate.callbackTypeAt(position).filter(type -> type.onlyMethod().isPresent());
  }
}

package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One method that takes an error and at least one value, as {@code BiConsumer<T, Throwable>}. */
final class ErrorAndValueShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    CallbackType type = candidate.callbackType().orElse(null);
    Method method = type == null ? null : type.onlyMethod().orElse(null);
    if (type == null || method == null || method.parameters().size() < 2) {
      return Optional.empty();
    }
    List<Integer> errors = candidate.errorsOf(method);
    if (errors.size() != 1 || hearsOnlyFailures(type, method)) {
      return Optional.empty();
    }
    List<Reaction> reactions = new ArrayList<>(List.of(Reaction.complete(method, errors.get(0))));
    reactions.addAll(OtherOutcomes.of(type, candidate));
    return Optional.of(
        Match.of(ShapeKind.ERROR_AND_VALUE, Map.of(candidate.index(), type.implement(reactions)))
            .with(Priority.mediumIf(!method.returnType().isVoid())));
  }

  static boolean hearsOnlyFailures(CallbackType type, Method method) {
    return Vocabulary.saysFailure(method.name())
        || Vocabulary.saysFailure(type.type().element().getSimpleName());
  }
}

package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any type with one method, on a parameter that has {@code @Completion}. */
final class MarkedShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    CallbackType type = candidate.marked() ? candidate.callbackType().orElse(null) : null;
    Method method = type == null ? null : type.onlyMethod().orElse(null);
    if (type == null || method == null) {
      return Optional.empty();
    }
    List<Integer> errors = candidate.errorsOf(method);
    if (errors.size() > 1) {
      return Optional.empty();
    }
    Reaction reaction =
        Reaction.complete(method, errors.isEmpty() ? Reaction.NO_ERROR : errors.get(0));
    List<Reaction> reactions = new ArrayList<>(List.of(reaction));
    reactions.addAll(OtherOutcomes.of(type, candidate));
    return Optional.of(
        Match.of(ShapeKind.MARKED, Map.of(candidate.index(), type.implement(reactions)))
            .with(Priority.mediumIf(NoValue.unitOf(method.returnType()).isPresent())));
  }
}

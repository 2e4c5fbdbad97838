package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.types.CallbackType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An item function, and after it a failure function, an end function, or both in that order. */
final class ListeningFunctionsShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    Match items =
        new ObserverShape()
            .match(candidate)
            .filter(match -> match.shape() == ShapeKind.LISTENER)
            .orElse(null);
    if (items == null) {
      return Optional.empty();
    }
    Map<Integer, Argument> arguments = new HashMap<>(items.arguments());
    int next = candidate.index() + 1;
    CallbackType failure =
        function(candidate, next, m -> m.parameters().size() == 1 && hasError(m, candidate))
            .orElse(null);
    if (failure != null) {
      Reaction reaction = Reaction.fail(failure.required().get(0), 0);
      arguments.put(next++, failure.implement(List.of(reaction)));
    }
    CallbackType end = function(candidate, next, m -> m.parameters().isEmpty()).orElse(null);
    if (end != null) {
      Reaction reaction = Reaction.of(end.required().get(0), Reaction.Kind.END);
      arguments.put(next, end.implement(List.of(reaction)));
    }
    return arguments.size() == 1
        ? Optional.empty()
        : Optional.of(Match.of(ShapeKind.LISTENING_FUNCTIONS, arguments));
  }

  private static boolean hasError(Method method, Candidate candidate) {
    return !candidate.errorsOf(method).isEmpty();
  }

  private static Optional<CallbackType> function(
      Candidate candidate, int position, Predicate<Method> fits) {
    return candidate
        .callbackTypeAt(position)
        .filter(type -> ObserverShape.hears(type, candidate))
        .filter(type -> type.onlyMethod().filter(fits).isPresent());
  }
}

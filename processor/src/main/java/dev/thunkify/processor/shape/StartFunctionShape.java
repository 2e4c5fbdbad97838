package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.types.CallbackType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A function that is given the subscription's handle, followed by listening functions. */
public final class StartFunctionShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    CallbackType type = candidate.callbackType().orElse(null);
    Method start = type == null ? null : type.onlyMethod().orElse(null);
    int next = candidate.index() + 1;
    if (type == null
        || start == null
        || start.parameters().size() != 1
        || !Handles.isOnlyAHandle(start.parameterType(0), candidate.site())) {
      return Optional.empty();
    }
    Handle handle = new Payloads(candidate, type).handleAtStart(start).orElse(null);
    Match rest =
        new ListeningFunctionsShape().match(candidate.at(candidate.method(), next)).orElse(null);
    // A source with demand must not be cancelled after its end, which another function hears.
    if (handle == null || handle.hasDemand() || rest == null) {
      return Optional.empty();
    }
    Map<Integer, Argument> arguments = new HashMap<>(rest.arguments());
    Reaction reaction =
        new Reaction(start, Reaction.Kind.START, Reaction.NO_ERROR, List.of(), handle);
    arguments.put(candidate.index(), type.implement(List.of(reaction)));
    return Optional.of(Match.of(ShapeKind.LISTENING_FUNCTIONS, arguments).with(Priority.LOW));
  }
}

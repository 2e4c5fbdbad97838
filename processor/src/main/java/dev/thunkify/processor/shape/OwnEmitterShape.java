package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Site;
import java.util.Map;
import java.util.Optional;

/** The runtime's {@code Emitter<T>}, which is passed on as it is. */
public final class OwnEmitterShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    Map<Integer, Argument> arguments = Map.of(candidate.index(), new Argument.Direct());
    return itemOf(candidate.type(), candidate.site())
        .map(item -> new Match(ShapeKind.OWN_EMITTER, arguments, item, Map.of(), ""));
  }

  /** What an {@code Emitter} of this type receives. Empty for any other type. */
  public static Optional<Type> itemOf(Type type, Site site) {
    return type.is(RuntimeNames.EMITTER)
        ? Optional.of(OwnCallbackShape.argumentOf(type, site))
        : Optional.empty();
  }
}

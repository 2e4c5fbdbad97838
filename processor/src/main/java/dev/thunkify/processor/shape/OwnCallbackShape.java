package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Site;
import java.util.Map;
import java.util.Optional;

/** The runtime's {@code Callback<T>}, which is passed on as it is. */
public final class OwnCallbackShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    return resultOf(candidate.type(), candidate.site())
        .map(
            result ->
                new Match(
                    ShapeKind.OWN_CALLBACK,
                    Map.of(candidate.index(), new Argument.Direct()),
                    result,
                    Map.of(),
                    ""));
  }

  /** What a {@code Callback} of this type receives. Empty for any other type. */
  public static Optional<Type> resultOf(Type type, Site site) {
    return type.is(RuntimeNames.CALLBACK) ? Optional.of(argumentOf(type, site)) : Optional.empty();
  }

  /** What can be given to a type that has one type parameter. */
  static Type argumentOf(Type type, Site site) {
    Type argument = type.parts().isEmpty() ? site.types().lang("Object") : type.parts().get(0);
    return argument instanceof Type.Wildcard wildcard ? wildcard.bound() : argument;
  }
}

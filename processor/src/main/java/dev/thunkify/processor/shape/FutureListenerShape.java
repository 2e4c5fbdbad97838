package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The listener of a future, which is told only that the future is done. The outcome is then what
 * the future's {@code get()} gives.
 */
public final class FutureListenerShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    Site site = candidate.site();
    Method get = getOf(candidate.subject().type(), site).orElse(null);
    if (get == null || candidate.method().isStatic()) {
      return Optional.empty();
    }
    CallbackType type = candidate.callbackType().orElse(null);
    Method done = type == null ? null : type.onlyMethod().orElse(null);
    if (type == null
        || done == null
        || !ObserverShape.hears(type, candidate)
        || done.parameters().size() > 1
        || !done.parameterTypes().stream().allMatch(each -> getOf(each, site).isPresent())) {
      return Optional.empty();
    }
    Argument listener = type.implement(List.of(Reaction.of(done, Reaction.Kind.READ_FUTURE)));
    return Optional.of(
        new Match(
            ShapeKind.FUTURE_LISTENER,
            Map.of(candidate.index(), listener),
            site.types().boxed(get.returnType()),
            Map.of(),
            "",
            Priority.LOW));
  }

  /** Whether a type has {@code isDone()}, and so stands for one operation. */
  public static boolean canBeDone(Type type, Site site) {
    return withoutParameters(type, "isDone", site).isPresent();
  }

  /** The {@code get()} of a type that also has {@code isDone()}, as a {@code Future} does. */
  private static Optional<Method> getOf(Type type, Site site) {
    return withoutParameters(type, "isDone", site)
        .flatMap(isDone -> withoutParameters(type, "get", site))
        .filter(get -> !get.returnType().isVoid() && get.typeParameters().isEmpty())
        .filter(get -> get.thrown().stream().noneMatch(each -> each.is("java.lang.Throwable")));
  }

  private static Optional<Method> withoutParameters(Type type, String name, Site site) {
    Type known = type instanceof Type.Variable ? type.erasure() : type;
    return known instanceof Type.Declared declared
        ? site.members().named(declared, name).stream()
            .filter(method -> method.parameters().isEmpty() && !method.isStatic())
            .filter(method -> site.visibility().canUse(method.element()))
            .findFirst()
        : Optional.empty();
  }
}

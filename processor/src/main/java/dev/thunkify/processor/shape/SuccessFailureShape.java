package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * A success method and a failure method, as Guava's {@code FutureCallback}, and perhaps a third
 * that hears of cancellation.
 */
final class SuccessFailureShape implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    Roles roles = candidate.callbackType().flatMap(type -> roles(type, candidate)).orElse(null);
    if (roles == null) {
      return Optional.empty();
    }
    RedundantParameters echoes =
        RedundantParameters.find(candidate, roles.success(), roles.failure());
    if (!candidate.marked() && produces(candidate, roles.success(), echoes)) {
      return Optional.empty();
    }
    Map<Integer, Argument> arguments = new HashMap<>();
    Map<String, Type> fixed = new HashMap<>();
    Type nothing = candidate.site().nullness().nothing(candidate.subject().element());
    for (int attachment : echoes.attachments()) {
      arguments.put(attachment, new Argument.Null(nothing));
      fixed.put(((Type.Variable) candidate.method().parameterType(attachment)).name(), nothing);
    }
    List<Reaction> reactions = new ArrayList<>();
    Method confirmation = confirmation(candidate, roles).orElse(null);
    reactions.add(
        new Reaction(
            roles.success().substitute(fixed),
            confirmation == null ? Reaction.Kind.COMPLETE : Reaction.Kind.HOLD,
            Reaction.NO_ERROR,
            echoes.values()));
    if (confirmation != null) {
      reactions.add(Reaction.of(confirmation.substitute(fixed), Reaction.Kind.RELEASE));
    }
    reactions.add(
        Reaction.fail(
            roles.failure().substitute(fixed), candidate.errorsOf(roles.failure()).get(0)));
    roles.cancelled().forEach(m -> reactions.add(Reaction.of(m, Reaction.Kind.CANCELLED)));
    Type.Declared type = (Type.Declared) roles.type().substitute(fixed);
    arguments.put(
        candidate.index(),
        new Argument.Implemented(type.withAnnotations(List.of()), false, reactions));
    boolean isLoose =
        candidate.callbackType().orElseThrow().required().stream()
            .anyMatch(method -> !method.returnType().isVoid());
    return Optional.of(
        new Match(
            ShapeKind.SUCCESS_AND_FAILURE, arguments, null, fixed, "", Priority.mediumIf(isLoose)));
  }

  /**
   * The default method for success that stands beside the default one for failure. An abstract
   * method that is named for neither is then called on both outcomes.
   */
  private static Optional<Method> confirmation(Candidate candidate, Roles roles) {
    CallbackType type = candidate.callbackType().orElseThrow();
    List<Method> successes =
        type.optional().stream()
            .filter(m -> Vocabulary.saysOnlySuccess(m.name()) && candidate.errorsOf(m).isEmpty())
            .toList();
    return successes.size() == 1
            && type.required().contains(roles.success())
            && !type.required().contains(roles.failure())
            && Vocabulary.saysEitherOutcome(roles.success().name())
        ? Optional.of(successes.get(0))
        : Optional.empty();
  }

  private static Optional<Roles> roles(CallbackType type, Candidate candidate) {
    List<Method> successes = new ArrayList<>();
    List<Method> failures = new ArrayList<>();
    List<Method> cancelled = new ArrayList<>();
    for (Method method : type.required()) {
      boolean hasError = !candidate.errorsOf(method).isEmpty();
      (hasError ? failures : hearsCancellation(method) ? cancelled : successes).add(method);
    }
    if (successes.isEmpty()) {
      successes.addAll(defaultSuccesses(type, candidate));
    }
    if (successes.size() != 1) {
      return Optional.empty();
    }
    // A method with a default must be overridden too, or the thunk would miss that outcome.
    if (failures.isEmpty()) {
      type.optional().stream()
          .filter(m -> Vocabulary.saysFailure(m.name()) && !candidate.errorsOf(m).isEmpty())
          .forEach(failures::add);
    }
    if (cancelled.isEmpty()) {
      type.optional().stream()
          .filter(m -> hearsCancellation(m) && !m.name().equals("cancel"))
          .forEach(cancelled::add);
    }
    if (failures.size() != 1 || cancelled.size() > 1) {
      return Optional.empty();
    }
    Method success = successes.get(0);
    Method failure = failures.get(0);
    boolean fits =
        candidate.errorsOf(failure).size() == 1
            && (candidate.marked() || isOutcome(success, failure, type));
    return fits
        ? Optional.of(new Roles(type.type(), success, failure, cancelled))
        : Optional.empty();
  }

  /** Only its name marks a success method that has a default, and only if nothing else is heard. */
  private static List<Method> defaultSuccesses(CallbackType type, Candidate candidate) {
    List<Method> others =
        type.optional().stream()
            .filter(m -> candidate.errorsOf(m).isEmpty() && !hearsCancellation(m))
            .toList();
    List<Method> successes = others.stream().filter(m -> Vocabulary.saysSuccess(m.name())).toList();
    boolean hearsMore =
        others.stream().anyMatch(m -> !successes.contains(m) && Vocabulary.saysHearing(m.name()));
    return hearsMore ? List.of() : successes;
  }

  /** Tells the end of an operation from one event among many, and from a logger. */
  private static boolean isOutcome(Method success, Method failure, CallbackType type) {
    boolean endsElsewhere =
        !Vocabulary.saysCompletion(success.name())
            && (failure.has(Modifier.DEFAULT)
                || type.optional().stream().anyMatch(m -> Vocabulary.saysCompletion(m.name())));
    // A method that takes an error and is named for completion is no failure method.
    return !endsElsewhere
        && !Vocabulary.saysCompletion(failure.name())
        && !Vocabulary.saysEvent(success.name())
        && !Vocabulary.saysFailure(success.name());
  }

  /**
   * Whether only an echo decides a variable of the API method. That is then the type of what the
   * callback is to make, as in {@code <S> Promise<S> compose(Stage<T, S> stage)}.
   */
  private static boolean produces(Candidate candidate, Method success, RedundantParameters echoes) {
    List<Type> given = new ArrayList<>(candidate.method().parameterTypes());
    given.remove(candidate.index());
    echoes.values().forEach(index -> given.add(success.parameterType(index)));
    return candidate.method().typeParameters().stream()
        .map(TypeParameter::name)
        .filter(name -> success.parameterTypes().stream().anyMatch(type -> type.mentions(name)))
        .anyMatch(name -> given.stream().noneMatch(type -> type.mentions(name)));
  }

  private static boolean hearsCancellation(Method method) {
    return method.parameters().isEmpty() && Vocabulary.saysCancelled(method.name());
  }

  private record Roles(
      Type.Declared type, Method success, Method failure, List<Method> cancelled) {}
}

package dev.thunkify.processor.decide;

import static java.util.Objects.requireNonNull;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Of overloads that would give the same events form, keeps the one that hears the most. */
final class OverloadChoice {
  /** What callers see of a form. */
  private record Key(Signature signature, boolean isStatic, List<Type> item) {
    static Key of(Decision.Form form) {
      Method method = form.method();
      Match match = form.match();
      List<Parameter> kept = Argument.passed(match.argumentsFor(method));
      Type whole = match.result();
      Stream<Type> parts =
          whole != null
              ? Stream.of(whole)
              : match.reactions().stream()
                  .flatMap(each -> each.values().stream().map(each.method()::parameterType));
      // The method's type variables are erased, since each overload has its own names for them.
      return new Key(
          Signature.of(method.name() + match.suffix(), Parameter.types(kept)),
          method.isStatic(),
          parts.map(method.typeParameters().isEmpty() ? Type::bare : Type::erasure).toList());
    }
  }

  private static final Comparator<Decision.Form> HEARING =
      Comparator.comparing((Decision.Form form) -> form.priority() != Priority.LOW)
          .thenComparing(form -> form.match().isByHand())
          .thenComparing(form -> form.finding().is(ShapeKind.DECLARED))
          .thenComparing(form -> has(form, each -> each.error() != Reaction.NO_ERROR))
          .thenComparing(form -> has(form, each -> each.kind() == Reaction.Kind.END))
          .thenComparing(form -> has(form, Reaction::hasDemand))
          .thenComparing(
              form ->
                  !form.method().returnType().isVoid() || has(form, each -> each.handle() != null));

  private OverloadChoice() {}

  /** The same decisions, with a refusal for each overload that another one beats. */
  static List<Decision> apply(List<Decision> decisions) {
    Map<Key, Decision.Form> best = new HashMap<>();
    for (Decision decision : decisions) {
      if (decision instanceof Decision.Form form && competes(form)) {
        best.merge(Key.of(form), form, (first, next) -> isBetter(next, first) ? next : first);
      }
    }
    return decisions.stream()
        .map(
            decision ->
                decision instanceof Decision.Form form && competes(form)
                    ? against(requireNonNull(best.get(Key.of(form))), form)
                    : decision)
        .toList();
  }

  /** Two equal thunk forms are an error instead, since the user must say which is meant. */
  private static boolean competes(Decision.Form form) {
    return form.finding().kind() == FormKind.EVENTS;
  }

  private static boolean isBetter(Decision.Form form, Decision.Form other) {
    return HEARING.compare(form, other) > 0;
  }

  private static Decision against(Decision.Form best, Decision.Form form) {
    Method winner = best.method();
    return winner.element().equals(form.method().element())
        ? form
        : form.refused(
            Obstacle.BETTER_OVERLOAD, Reason.OVERLOAD_HEARS_MORE.with(winner.describe()));
  }

  private static boolean has(Decision.Form form, Predicate<Reaction> test) {
    return form.match().reactions().stream().anyMatch(test);
  }
}

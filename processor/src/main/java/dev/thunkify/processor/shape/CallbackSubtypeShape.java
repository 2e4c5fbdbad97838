package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** A subtype of the runtime's {@code Callback} that adds nothing to implement. */
final class CallbackSubtypeShape implements CallbackShape {
  private final FormKind kind;

  /** For an events form, the type may also be {@code Callback} itself. */
  CallbackSubtypeShape(FormKind kind) {
    this.kind = kind;
  }

  @Override
  public Optional<Match> match(Candidate candidate) {
    CallbackType type = candidate.callbackType().orElse(null);
    Method done = type == null ? null : type.onlyMethod().orElse(null);
    if (type == null
        || done == null
        || !done.name().equals("done")
        || done.parameters().size() != 2) {
      return Optional.empty();
    }
    Site site = candidate.site();
    return site.hierarchy().supertypes(type.type()).values().stream()
        .flatMap(parent -> OwnCallbackShape.resultOf(parent, site).stream())
        .findFirst()
        .map(result -> match(candidate, type, done, result));
  }

  private Match match(Candidate candidate, CallbackType type, Method done, Type result) {
    // Not every compiler shows the nullness that the runtime's class file gives these parameters.
    TypeElement subject = candidate.subject().element();
    Method annotated =
        done.withParameterTypes(
            each -> candidate.site().nullness().nullable(each.withAnnotations(List.of()), subject));
    boolean isOnce = kind == FormKind.THUNK;
    List<Reaction> reactions = new ArrayList<>();
    reactions.add(
        isOnce
            ? Reaction.complete(annotated, 0)
            : new Reaction(annotated, Reaction.Kind.ITEM, 0, List.of(1)));
    type.optional().stream()
        .filter(method -> method.describe().equals("onCancel(Runnable)"))
        .forEach(method -> reactions.add(Reaction.of(method, Reaction.Kind.ON_CANCEL)));
    Argument argument = type.implement(reactions);
    return new Match(
        isOnce ? ShapeKind.OWN_CALLBACK : ShapeKind.LISTENER,
        Map.of(candidate.index(), argument),
        result,
        Map.of(),
        "");
  }
}

package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what each method of a callback does, where a {@code Shape} serves one parameter. */
final class DeclaredReactions {
  private final ShapeDeclaration shape;
  private final Candidate candidate;
  private final CallbackType type;
  private final Payloads payloads;

  /** In the order of their names, since compilers list those of a class file in different ones. */
  private final List<Method> methods;

  DeclaredReactions(ShapeDeclaration shape, Candidate candidate, Type.Declared type) {
    this.shape = shape;
    this.candidate = candidate;
    this.type = candidate.site().callbackTypes().describe(type, shape::names);
    this.payloads = new Payloads(candidate, this.type);
    this.methods =
        this.type.methods().stream().sorted(Comparator.comparing(Method::describe)).toList();
  }

  /** Empty if no result has the method that {@code error} names. */
  Optional<Match> match(boolean mayBeLambda) {
    List<Method> giving = methods.stream().filter(shape::gives).toList();
    Map<Integer, Argument> arguments = new HashMap<>();
    Map<String, Type> fixed = new HashMap<>();
    context().ifPresent(i -> arguments.put(i, new Argument.Null(parameterType(i))));
    Type nothing = candidate.site().nullness().nothing(candidate.subject().element());
    for (int attachment : attachments(giving)) {
      arguments.put(attachment, new Argument.Null(nothing));
      fixed.put(((Type.Variable) parameterType(attachment)).name(), nothing);
    }
    List<Reaction> others =
        methods.stream()
            .filter(method -> !shape.gives(method))
            .flatMap(method -> other(method).stream())
            .sorted(Comparator.comparing(Reaction::kind))
            .toList();
    boolean hasHandle = others.stream().anyMatch(other -> other.handle() != null);
    List<Reaction> reactions = new ArrayList<>();
    giving.forEach(method -> reactions.add(giving(method, hasHandle)));
    if (!shape.error().isEmpty() && reactions.stream().noneMatch(Reaction::readsItsResult)) {
      return Optional.empty();
    }
    reactions.addAll(others);
    reactions.replaceAll(reaction -> reaction.with(reaction.method().substitute(fixed)));
    boolean isLambda =
        mayBeLambda
            && type.allowsLambda(reactions)
            && type.required().get(0).typeParameters().isEmpty()
            && shape.gives(type.required().get(0));
    Type.Declared implemented = (Type.Declared) type.type().substitute(fixed);
    arguments.put(
        candidate.index(),
        new Argument.Implemented(implemented.withAnnotations(List.of()), isLambda, reactions));
    return Optional.of(new Match(ShapeKind.DECLARED, arguments, null, fixed, ""));
  }

  private Reaction giving(Method method, boolean hasHandle) {
    boolean isItem = shape.kind() == FormKind.EVENTS;
    List<Integer> values = new ArrayList<>(isItem ? payloads.ofItem(method) : result(method));
    values.removeAll(contextIn(method));
    int error = errorOf(method);
    if (shape.isErrorFirst(method)) {
      values.removeAll(List.of(0, error));
    }
    Failing.InResult inResult =
        values.stream()
            .flatMap(i -> FailureGetters.named(shape.error(), method, i, candidate.site()).stream())
            .findFirst()
            .orElse(null);
    Handle handle = isItem && !hasHandle ? payloads.handleWithItem(method).orElse(null) : null;
    Reaction.Kind kind = isItem ? Reaction.Kind.ITEM : Reaction.Kind.COMPLETE;
    return new Reaction(method, kind, error, values, handle, failing(method, inResult));
  }

  /** What a method does that brings no value. Empty if it keeps its own body. */
  private Optional<Reaction> other(Method method) {
    if (shape.names(method)) {
      Reaction.Kind kind = shape.ends(method) ? Reaction.Kind.END : Reaction.Kind.FAIL;
      return Optional.of(
          new Reaction(method, kind, errorOf(method), List.of(), null, failing(method, null)));
    }
    Handle handle =
        Vocabulary.saysStart(method.name()) ? payloads.handleAtStart(method).orElse(null) : null;
    Reaction.Kind kind = handle == null ? Reaction.Kind.IGNORE : Reaction.Kind.START;
    return handle != null || type.required().contains(method)
        ? Optional.of(new Reaction(method, kind, Reaction.NO_ERROR, List.of(), handle))
        : Optional.empty();
  }

  private int errorOf(Method method) {
    List<Integer> errors = shape.fails(method) ? candidate.errorsOf(method) : List.of();
    return errors.isEmpty() ? Reaction.NO_ERROR : errors.get(0);
  }

  private @Nullable Failing failing(Method method, Failing.@Nullable InResult inResult) {
    if (!shape.fails(method) && inResult == null) {
      return null;
    }
    List<Integer> reported =
        new ArrayList<>(RedundantParameters.reported(candidate, method, errorOf(method)));
    reported.removeAll(contextIn(method));
    return new Failing(true, shape.isErrorFirst(method), inResult, reported, List.of());
  }

  /** The values of a success method, less what a failure method is handed back as well. */
  private List<Integer> result(Method success) {
    List<Method> failures = failuresBeside(success);
    return failures.isEmpty()
        ? payloads.withoutEchoes(success)
        : failures.stream()
            .map(failure -> RedundantParameters.find(candidate, success, failure).values())
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
  }

  /** The API's parameters that the callback is only handed back, and that the form can omit. */
  private List<Integer> attachments(List<Method> giving) {
    if (shape.kind() == FormKind.EVENTS || giving.size() != 1) {
      return List.of();
    }
    return failuresBeside(giving.get(0)).stream()
        .map(failure -> RedundantParameters.find(candidate, giving.get(0), failure))
        .min(Comparator.comparingInt(found -> found.values().size()))
        .map(RedundantParameters::attachments)
        .orElse(List.of());
  }

  private List<Method> failuresBeside(Method success) {
    return methods.stream().filter(each -> shape.fails(each) && !each.equals(success)).toList();
  }

  /** The position of the API's context parameter, if the shape has one and it can be null. */
  private Optional<Integer> context() {
    int index = candidate.index() + shape.context();
    return Optional.of(index)
        .filter(i -> shape.context() != 0 && i >= 0 && i < candidate.method().parameters().size())
        .filter(i -> !(parameterType(i) instanceof Type.Primitive));
  }

  /** The parameter of the callback's method that hands the context back, if there is one. */
  private List<Integer> contextIn(Method method) {
    int first = shape.isErrorFirst(method) ? 1 : 0;
    return context().stream()
        .flatMap(
            context ->
                IntStream.range(first, method.parameters().size())
                    .filter(i -> method.parameterType(i).sameAs(parameterType(context)))
                    .boxed())
        .limit(1)
        .toList();
  }

  private Type parameterType(int index) {
    return candidate.method().parameterType(index);
  }
}

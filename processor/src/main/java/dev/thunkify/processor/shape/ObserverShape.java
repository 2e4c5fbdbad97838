package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Reaction.Kind;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * One item method, and perhaps methods for a failure, the end and the start. A method that could
 * hear anything else rules the type out, since the loop would miss it.
 */
public final class ObserverShape implements CallbackShape {
  /** They have one method, but hear nothing. */
  private static final List<String> TOOLS =
      List.of("java.util.concurrent.Executor", "java.lang.AutoCloseable");

  /** With a body, these are for the listener's owner to call. */
  private static final Set<String> COMMANDS = Set.of("cancel", "close", "start", "stop", "open");

  @Override
  public Optional<Match> match(Candidate candidate) {
    CallbackType type = candidate.callbackType().filter(t -> hears(t, candidate)).orElse(null);
    if (type == null) {
      return Optional.empty();
    }
    Payloads payloads = new Payloads(candidate, type);
    List<Method> heard = type.methods().stream().filter(m -> matters(m, type, payloads)).toList();
    List<Reaction> others = new ArrayList<>();
    List<Method> items = new ArrayList<>();
    for (Method method : heard) {
      // A lone method is the listener, whatever it is called.
      Optional<Reaction> role =
          heard.size() == 1 ? Optional.empty() : role(method, type, payloads, candidate);
      role.ifPresentOrElse(others::add, () -> items.add(method));
    }
    // Of two failure methods, one is likely to hear what the stream survives.
    if (items.size() != 1
        || others.stream().filter(other -> other.kind() == Kind.FAIL).count() > 1
        || (heard.size() > 1 && endsOrFails(items.get(0)))
        || hasUnheard(type, candidate)) {
      return Optional.empty();
    }
    List<Reaction> reactions = new ArrayList<>();
    reactions.add(item(items.get(0), type, others, payloads, candidate));
    // Compilers list the methods of a class file in different orders.
    others.stream()
        .filter(
            other ->
                other.kind() != Kind.START
                    || other.handle() != null
                    || type.required().contains(other.method()))
        .sorted(Comparator.comparing(Reaction::kind).thenComparing(r -> r.method().describe()))
        .forEach(reactions::add);
    return Optional.of(
        Match.of(
            heard.size() == 1 ? ShapeKind.LISTENER : ShapeKind.OBSERVER,
            Map.of(candidate.index(), type.implement(reactions))));
  }

  public static boolean hears(CallbackType type, Candidate candidate) {
    return type.required().size() != 1
        || !Set.of("execute", "close").contains(type.required().get(0).name())
        || TOOLS.stream().noneMatch(t -> candidate.site().hierarchy().inherits(type.type(), t));
  }

  /** A method with a body is left as it is, unless it is there to be told of something. */
  private static boolean matters(Method method, CallbackType type, Payloads payloads) {
    String name = method.name();
    return type.required().contains(method)
        || (!COMMANDS.contains(name)
            && (Vocabulary.saysHearing(name)
                || Vocabulary.saysStart(name)
                || Vocabulary.saysCancelled(name)
                || endsOrFails(method)
                || (type.required().isEmpty() && !payloads.of(method).isEmpty())));
  }

  /** A method that has to answer, or is generic, may hear something too. */
  private static boolean hasUnheard(CallbackType type, Candidate candidate) {
    return candidate.site().members().of(type.type()).stream()
        .filter(method -> !method.isStatic() && !method.has(Modifier.FINAL))
        .filter(method -> !NoValue.is(method.returnType()) || !method.typeParameters().isEmpty())
        .anyMatch(method -> Words.first(method.name()).equals("on"));
  }

  private static boolean endsOrFails(Method method) {
    return Vocabulary.saysEnd(method.name()) || Vocabulary.saysFailure(method.name());
  }

  /** What a method hears, unless that is items or cannot be told. */
  private static Optional<Reaction> role(
      Method method, CallbackType type, Payloads payloads, Candidate candidate) {
    String name = method.name();
    List<Integer> payload = payloads.of(method);
    List<Integer> errors = candidate.errorsOf(method);
    boolean onlyError = errors.size() == 1 && payload.equals(errors);
    if (Vocabulary.saysEnd(name) && (payload.isEmpty() || onlyError)) {
      int error = onlyError ? errors.get(0) : Reaction.NO_ERROR;
      return Optional.of(new Reaction(method, Kind.END, error, List.of()));
    } else if (Vocabulary.saysSetback(name)) {
      return Optional.empty();
    } else if (Vocabulary.saysFailure(name)
        ? errors.size() == 1
        : onlyError && !Vocabulary.saysEvent(name) && !hasNamedFailure(type)) {
      return Optional.of(Reaction.fail(method, errors.get(0)));
    } else if (Vocabulary.saysStreamCancelled(name) && payload.isEmpty()) {
      return Optional.of(Reaction.of(method, Kind.CANCELLED));
    } else if (Vocabulary.saysStart(name) && errors.isEmpty()) {
      Handle handle = payloads.handleAtStart(method).orElse(null);
      return Optional.of(new Reaction(method, Kind.START, Reaction.NO_ERROR, List.of(), handle));
    }
    return Optional.empty();
  }

  private static boolean hasNamedFailure(CallbackType type) {
    return type.methods().stream().anyMatch(method -> Vocabulary.saysFailure(method.name()));
  }

  private static Reaction item(
      Method method,
      CallbackType type,
      List<Reaction> others,
      Payloads payloads,
      Candidate candidate) {
    List<Integer> values = new ArrayList<>(payloads.ofItem(method));
    List<Integer> errors = candidate.errorsOf(method);
    int error = Reaction.NO_ERROR;
    if (errors.size() == 1
        && values.size() > 1
        && others.stream().noneMatch(other -> other.error() != Reaction.NO_ERROR)
        && !ErrorAndValueShape.hearsOnlyFailures(type, method)) {
      error = errors.get(0);
      values.removeAll(errors);
    }
    Handle handle =
        others.stream().anyMatch(other -> other.handle() != null)
            ? null
            : payloads.handleWithItem(method).orElse(null);
    return new Reaction(method, Kind.ITEM, error, values, handle);
  }
}

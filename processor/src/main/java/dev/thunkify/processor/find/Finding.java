package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.types.CallbackType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The callback that was found in a method, with what the rules need to know about it.
 *
 * @param method the method as it is declared
 * @param candidate the first parameter of the match, less the type variables that were fixed to
 *     find it
 * @param description what the user wrote about the callback, if the match is due to that
 * @param rival another parameter that could as well be the callback
 */
public record Finding(
    Job job,
    Method method,
    Candidate candidate,
    Match match,
    Basis basis,
    @Nullable Description description,
    @Nullable Candidate rival)
    implements Search {
  Finding(
      Job job,
      Candidate candidate,
      Match match,
      Basis basis,
      @Nullable Description description,
      @Nullable Candidate rival) {
    this(job, candidate.method(), candidate, match, basis, description, rival);
  }

  public Finding with(Match other) {
    return new Finding(job, method, candidate, other, basis, description, rival);
  }

  /**
   * This finding, which was made with values for the type variables of a method, for that method.
   */
  Finding specialising(Job reporting, Method declared, Map<String, Type> values) {
    Match whole =
        match.after(values).with(is(ShapeKind.DECLARED) ? match.priority() : Priority.LOW);
    return new Finding(reporting, declared, candidate, whole, basis, description, rival);
  }

  /** Whether the method hands its callback back, as {@code <T extends Listener> T exec(T)} does. */
  public boolean returnsItsCallback() {
    return method.returnType() instanceof Type.Variable
        && method.returnType().sameAs(method.parameterType(candidate.index()));
  }

  /** Whether the user says that the adapter calls {@code onClose}. */
  public boolean unsubscribesItself() {
    return description != null && description.unsubscribes();
  }

  public FormKind kind() {
    return job.kindOf(method());
  }

  /** Why the parameter counts as the callback. */
  public Why why() {
    return description == null ? match.shape().description().with() : description.why();
  }

  /** Reports what is wrong with the way in which the adapters or the shape would be used. */
  public void reportFaults() {
    if (description != null) {
      description.reportFaults(job);
    }
  }

  /** The first type that the form would have to name, and that its package cannot see. */
  public Optional<TypeElement> hiddenType() {
    List<Type> types = method().types();
    match.arguments().values().forEach(argument -> types.addAll(argument.types()));
    if (match.result() != null) {
      types.add(match.result());
    }
    return job.site().visibility().firstHidden(types);
  }

  public boolean is(ShapeKind shape) {
    return match.shape() == shape;
  }

  /** The simple name of the callback's class. */
  public String typeName() {
    return candidate.type().erasure().describe();
  }

  /** The method whose call ends the run, where the processor writes it. */
  public Optional<Method> completion() {
    return match.reactions().stream().findFirst().map(Reaction::method);
  }

  /** The name of that method, or the empty string. */
  public String completionName() {
    return completion().map(Method::name).orElse("");
  }

  /** The types of the values that make up the result, where the processor writes the callback. */
  public List<Type> values() {
    return match.reactions().stream()
        .limit(1)
        .flatMap(reaction -> reaction.values().stream().map(reaction.method()::parameterType))
        .toList();
  }

  /**
   * Whether the callback is of a library's own type, and nothing but its structure speaks for it.
   */
  public boolean isImplemented() {
    return !is(ShapeKind.OWN_CALLBACK) && description == null;
  }

  public List<Method> methodsThat(Reaction.Kind kind) {
    return match.reactions().stream()
        .filter(reaction -> reaction.kind() == kind)
        .map(Reaction::method)
        .toList();
  }

  /**
   * The names of the callback's methods that keep their defaults. An overload of a method that is
   * heard is not among them, since it passes its call on to that one, as a rule.
   */
  public List<String> unheardNames() {
    List<String> heard = match.reactions().stream().map(each -> each.method().name()).toList();
    return match.callbacks().stream()
        .filter(index -> isImplemented())
        .flatMap(index -> candidate.callbackTypeAt(index).stream())
        .flatMap(callback -> candidate.site().members().of(callback.type()).stream())
        .filter(method -> !method.isStatic() && !method.has(Modifier.FINAL))
        .map(Method::name)
        .filter(name -> !heard.contains(name))
        .toList();
  }

  /** The functions and listeners that the thunk form leaves to its caller. */
  public List<CallbackType> otherCallbacks() {
    return IntStream.range(0, method().parameters().size())
        .filter(index -> !match.arguments().containsKey(index))
        .boxed()
        .flatMap(index -> candidate.callbackTypeAt(index).stream())
        .toList();
  }
}

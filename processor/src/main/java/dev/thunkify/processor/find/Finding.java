package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.types.CallbackType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The callback that was found in a method, with what the rules need to know about it.
 *
 * @param candidate the first parameter of the match
 * @param adapters the adapters that the match is due to, if it is
 * @param rival another parameter that could as well be the callback
 */
public record Finding(
    Job job,
    Candidate candidate,
    Match match,
    Basis basis,
    @Nullable AdapterJoin adapters,
    @Nullable Candidate rival)
    implements Search {
  public FormKind kind() {
    return job.kindOf(method());
  }

  /** Why the parameter counts as the callback. */
  public Why why() {
    return adapters == null
        ? match.shape().description().with()
        : Reason.ADAPTED.with(
            adapters.adapters().stream()
                .map(Adapter::describe)
                .collect(Collectors.joining(" with ")));
  }

  /** Reports what is wrong with the way in which the adapters would be used. */
  public void reportFaults() {
    if (adapters != null) {
      adapters.reportFaults();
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

  public Method method() {
    return candidate.method();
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

  /** Whether the callback is of a library's own type, and no adapter speaks for it. */
  public boolean isImplemented() {
    return !is(ShapeKind.OWN_CALLBACK) && !is(ShapeKind.ADAPTED);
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

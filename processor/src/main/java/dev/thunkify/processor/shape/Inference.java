package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * A callback that was recognised without the user's word for it, for {@link Objections} and {@link
 * Doubts} to examine.
 *
 * @param candidate the first parameter of the match
 */
public record Inference(Candidate candidate, Match match) {
  Method method() {
    return candidate.method();
  }

  boolean is(Reason shape) {
    return match.shape() == shape;
  }

  /** The simple name of the callback's class. */
  String typeName() {
    return candidate.type().erasure().describe();
  }

  /** The method whose call ends the run, where the processor writes it. */
  Optional<Method> completion() {
    return match.reactions().stream().findFirst().map(Reaction::method);
  }

  /** The name of that method, or the empty string. */
  String completionName() {
    return completion().map(Method::name).orElse("");
  }

  /** The types of the values that make up the result, where the processor writes the callback. */
  List<Type> values() {
    return match.reactions().stream()
        .limit(1)
        .flatMap(reaction -> reaction.values().stream().map(reaction.method()::parameterType))
        .toList();
  }

  /** Whether the callback is of a library's own type, and no adapter speaks for it. */
  boolean isImplemented() {
    return !is(Reason.OWN_CALLBACK) && !is(Reason.ADAPTED);
  }

  List<Method> methodsThat(Reaction.Kind kind) {
    return match.reactions().stream()
        .filter(reaction -> reaction.kind() == kind)
        .map(Reaction::method)
        .toList();
  }

  /**
   * The names of the callback's methods that keep their defaults. An overload of a method that is
   * heard is not among them, since it passes its call on to that one, as a rule.
   */
  List<String> unheardNames() {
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
  List<CallbackType> otherCallbacks() {
    return IntStream.range(0, method().parameters().size())
        .filter(index -> !match.arguments().containsKey(index))
        .boxed()
        .flatMap(index -> candidate.callbackTypeAt(index).stream())
        .toList();
  }

  /**
   * The other one of two functions, if an adapter serves just one of them.
   *
   * @param side -1 for the success function before the adapted one, 1 for the failure function
   */
  Optional<Type> unservedNeighbour(int side) {
    int other = candidate.index() + side;
    if (!is(Reason.ADAPTED) || other < 0 || match.arguments().containsKey(other)) {
      return Optional.empty();
    }
    Candidate first =
        new Candidate(
            candidate.site(),
            candidate.subject(),
            method(),
            Math.min(other, candidate.index()),
            false);
    return new TwoFunctionsShape().match(first).map(pair -> method().parameterType(other));
  }
}

package dev.thunkify.processor.shape;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
    return match.reactions().stream().findFirst().map(reaction -> reaction.method());
  }

  /** The name of that method, or the empty string. */
  String completionName() {
    return completion().map(Method::name).orElse("");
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

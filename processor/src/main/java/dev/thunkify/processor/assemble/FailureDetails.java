package dev.thunkify.processor.assemble;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.RedundantParameters;
import java.util.List;

/** Decides what the message of a failure without a {@code Throwable} shows, and what it hides. */
final class FailureDetails {
  private FailureDetails() {}

  /** The form's arguments, with those details in each method that can fail in such a way. */
  static List<Argument> addTo(List<Argument> arguments, Candidate candidate) {
    List<Parameter> objects =
        Argument.passed(arguments).stream()
            .filter(parameter -> !(parameter.type() instanceof Type.Primitive))
            .toList();
    return arguments.stream()
        .map(
            argument ->
                argument instanceof Argument.Implemented callback
                    ? callback.with(
                        callback.reactions().stream()
                            .map(reaction -> addTo(reaction, candidate, objects))
                            .toList())
                    : argument)
        .toList();
  }

  private static Reaction addTo(Reaction reaction, Candidate candidate, List<Parameter> objects) {
    Failing failing = reaction.failing();
    Method method = reaction.method();
    if (failing == null && reaction.kind() == Reaction.Kind.FAIL) {
      List<Integer> reported = RedundantParameters.reported(candidate, method, reaction.error());
      failing = new Failing(false, false, null, reported, List.of());
    }
    if (failing == null) {
      return reaction;
    }
    boolean showsObjects =
        failing.reported().stream()
            .anyMatch(i -> !(method.parameterType(i) instanceof Type.Primitive));
    return reaction.with(failing.hiding(showsObjects ? objects : List.of()));
  }
}

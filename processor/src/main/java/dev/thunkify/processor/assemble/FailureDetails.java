package dev.thunkify.processor.assemble;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.RedundantParameters;
import java.util.List;

/** Decides what the message of a failure without a {@code Throwable} shows, and what it hides. */
final class FailureDetails {
  private FailureDetails() {}

  /** The form's arguments, with those details in each method that can fail in such a way. */
  static List<Argument> addTo(List<Argument> arguments, Candidate candidate) {
    List<Parameter> passed = Argument.passed(arguments);
    return arguments.stream()
        .map(
            argument ->
                argument instanceof Argument.Implemented callback
                    ? callback.with(
                        callback.reactions().stream()
                            .map(reaction -> addTo(reaction, candidate, passed))
                            .toList())
                    : argument)
        .toList();
  }

  private static Reaction addTo(Reaction reaction, Candidate candidate, List<Parameter> passed) {
    Failing failing = reaction.failing();
    Method method = reaction.method();
    if (failing == null && reaction.kind() == Reaction.Kind.FAIL) {
      List<Integer> reported = RedundantParameters.reported(candidate, method, reaction.error());
      failing = new Failing(false, false, null, reported, List.of());
    }
    if (failing == null) {
      return reaction;
    }
    return reaction.with(failing.hiding(failing.reported().isEmpty() ? List.of() : passed));
  }
}

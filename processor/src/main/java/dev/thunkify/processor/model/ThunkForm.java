package dev.thunkify.processor.model;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A method that returns a thunk of a call to a callback method.
 *
 * @param target the callback method, less the type variables that the thunk form fixes
 * @param arguments one for each of the target's parameters
 * @param isOverloaded whether arguments without a type of their own could select another method
 */
public record ThunkForm(
    String name,
    Header header,
    Method target,
    List<Argument> arguments,
    Type result,
    boolean isOverloaded,
    List<Cancellation> cancellations,
    ReturnedFailure returnedFailure) {
  public List<Parameter> parameters() {
    return Argument.passed(arguments);
  }

  public boolean isVarargs() {
    return target.isVarargs() && arguments.get(arguments.size() - 1) instanceof Argument.Passed;
  }

  public String describe() {
    return parameters().stream()
        .map(parameter -> parameter.type().describe())
        .collect(Collectors.joining(", ", "Thunk<" + result.describe() + "> " + name + "(", ")"));
  }
}

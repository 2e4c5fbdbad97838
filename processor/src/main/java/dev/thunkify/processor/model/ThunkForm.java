package dev.thunkify.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method that returns a thunk of a call to a callback method, or the events of one.
 *
 * @param target the callback method, less the type variables that the thunk form fixes
 * @param arguments one for each of the target's parameters
 * @param isOverloaded whether arguments without a type of their own could select another method
 * @param listening null unless it is an events form
 */
public record ThunkForm(
    String name,
    Header header,
    Method target,
    List<Argument> arguments,
    Type result,
    boolean isOverloaded,
    List<Cancellation> cancellations,
    ReturnedFailure returnedFailure,
    @Nullable Listening listening) {

  public FormKind kind() {
    return listening == null ? FormKind.THUNK : FormKind.EVENTS;
  }

  /** Every method that the form may call to stop what it has started. */
  public List<Cancellation> stops() {
    return stops(arguments, cancellations, listening);
  }

  public static List<Cancellation> stops(
      List<Argument> arguments, List<Cancellation> cancellations, @Nullable Listening listening) {
    List<Cancellation> all = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Implemented callback) {
        callback.reactions().stream()
            .flatMap(reaction -> Stream.ofNullable(reaction.handle()))
            .forEach(handle -> all.add(handle.stop()));
      }
    }
    all.addAll(cancellations);
    if (listening != null && listening.twin() != null) {
      all.add(listening.twin().removal());
    }
    return all;
  }

  public List<Parameter> parameters() {
    return Argument.passed(arguments);
  }

  public boolean isVarargs() {
    return isVarargs(target, arguments);
  }

  public static boolean isVarargs(Method target, List<Argument> arguments) {
    return target.isVarargs() && arguments.get(arguments.size() - 1) instanceof Argument.Passed;
  }

  public String describe() {
    return parameters().stream()
        .map(parameter -> parameter.type().describe())
        .collect(
            Collectors.joining(
                ", ",
                kind().type().simpleName() + "<" + result.describe() + "> " + name + "(",
                ")"));
  }
}

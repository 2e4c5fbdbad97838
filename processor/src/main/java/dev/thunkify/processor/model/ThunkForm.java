package dev.thunkify.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method that returns a thunk of a call to a callback method, or the events of one.
 *
 * @param target the callback method, less the type variables that the thunk form fixes
 * @param arguments one for each of the target's parameters
 * @param result what the callback reports, before any wrapping
 * @param isOverloaded whether arguments without a type of their own could select another method
 * @param discard null unless the form releases the results that nobody receives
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
    Delivery delivery,
    Conversions conversions,
    @Nullable Discard discard) {

  /** A form that hands out its result as it is. */
  public ThunkForm(
      String name,
      Header header,
      Method target,
      List<Argument> arguments,
      Type result,
      boolean isOverloaded,
      List<Cancellation> cancellations,
      ReturnedFailure returnedFailure,
      Delivery delivery) {
    this(
        name,
        header,
        target,
        arguments,
        result,
        isOverloaded,
        cancellations,
        returnedFailure,
        delivery,
        Conversions.NONE,
        null);
  }

  /** The same call, with its result handed out in another way. */
  public ThunkForm handingOut(
      Header header, Type result, Conversions conversions, @Nullable Discard discard) {
    return new ThunkForm(
        name,
        header,
        target,
        arguments,
        result,
        isOverloaded,
        cancellations,
        returnedFailure,
        delivery,
        conversions,
        discard);
  }

  /** The type argument of the form's return type. */
  public Type handedOut() {
    return conversions.handedOut(result);
  }

  public Signature signature() {
    return Signature.of(name, Parameter.types(parameters()));
  }

  public FormKind kind() {
    return delivery.kind();
  }

  /** Every method that the form may call to stop what it has started. */
  public List<Cancellation> stops() {
    return stops(arguments, cancellations);
  }

  public static List<Cancellation> stops(
      List<Argument> arguments, List<Cancellation> cancellations) {
    List<Cancellation> all = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Implemented callback) {
        callback.reactions().stream()
            .flatMap(reaction -> Stream.ofNullable(reaction.handle()))
            .forEach(handle -> all.add(handle.stop()));
      }
    }
    all.addAll(cancellations);

    return all;
  }

  /**
   * The positions of the callbacks that the form must keep alive, since the API may hold them
   * weakly. The action that takes a listener back holds that listener already.
   */
  public List<Integer> keptAlive() {

    return IntStream.range(0, arguments.size())
        .filter(
            i ->
                arguments.get(i).isMade()
                    && cancellations.stream()
                        .noneMatch(stop -> !stop.usesReturnedValue() && stop.takes(i)))
        .boxed()
        .toList();
  }

  /**
   * Whether the cancel actions wait for the call to return. What an adapter cancels may not be safe
   * to touch before that. An emitter's close actions always wait.
   */
  public boolean waitsForStart() {
    return kind() == FormKind.THUNK
        && arguments.stream().anyMatch(Argument.Adapted.class::isInstance);
  }

  /** Whether the wrapped object is a future, and the callback only hears that it is done. */
  public boolean readsFuture() {
    return arguments.stream()
        .anyMatch(
            argument ->
                argument instanceof Argument.Implemented callback
                    && callback.reactions().get(0).kind() == Reaction.Kind.READ_FUTURE);
  }

  /** Whether the form has a use for what its call returns. */
  public boolean usesReturnedValue() {
    return returnedFailure != ReturnedFailure.UNSEEN
        || cancellations.stream().anyMatch(Cancellation::usesReturnedValue);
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
                kind().type().simpleName() + "<" + handedOut().describe() + "> " + name + "(",
                ")"));
  }
}

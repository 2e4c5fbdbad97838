package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A callback that a shape has recognised in a method.
 *
 * @param arguments by position, what the thunk form passes for the parameters that it lacks
 * @param result the type of the result; null if it comes from the values of a {@link Reaction}
 * @param fixed values for the method's type variables that the thunk form lacks
 * @param suffix the end of the thunk form's name
 */
public record Match(
    ShapeKind shape,
    Map<Integer, Argument> arguments,
    @Nullable Type result,
    Map<String, Type> fixed,
    String suffix,
    Priority priority) {
  public Match(
      ShapeKind shape,
      Map<Integer, Argument> arguments,
      @Nullable Type result,
      Map<String, Type> fixed,
      String suffix) {
    this(shape, arguments, result, fixed, suffix, Priority.HIGH);
  }

  static Match of(ShapeKind shape, Map<Integer, Argument> arguments) {
    return new Match(shape, arguments, null, Map.of(), "");
  }

  public Match with(Priority priority) {
    return new Match(shape, arguments, result, fixed, suffix, priority);
  }

  public Match with(Map<Integer, Argument> others) {
    return new Match(shape, others, result, fixed, suffix, priority);
  }

  /** This match of a method whose type variables were given these values first. */
  public Match after(Map<String, Type> values) {
    return new Match(shape, arguments, result, Type.compose(values, fixed), suffix, priority);
  }

  /** What the form passes for each parameter of its method. */
  public List<Argument> argumentsFor(Method method) {
    List<Parameter> parameters = method.substitute(fixed).parameters();
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> arguments.getOrDefault(i, new Argument.Passed(parameters.get(i))))
        .toList();
  }

  /** Whether an adapter or the API itself is given the runtime's object, and may do anything. */
  public boolean isByHand() {
    return result != null;
  }

  /** What the methods of the generated callbacks do, in the order of the parameters. */
  public List<Reaction> reactions() {
    return callbacks().stream()
        .flatMap(
            index ->
                arguments.get(index) instanceof Argument.Implemented callback
                    ? callback.reactions().stream()
                    : Stream.empty())
        .toList();
  }

  /** The positions of the parameters that are callbacks, in order. */
  public List<Integer> callbacks() {
    return arguments.keySet().stream()
        .filter(index -> !(arguments.get(index) instanceof Argument.Null))
        .sorted()
        .toList();
  }
}

package dev.thunkify.processor.model;

import java.util.ArrayList;
import java.util.List;

/** What a thunk form passes for one parameter of the callback form. */
public sealed interface Argument {
  /** The types that the code for this argument may spell out. */
  default List<Type> types() {
    List<Type> types = new ArrayList<>();
    if (this instanceof Passed passed) {
      types.add(passed.parameter().type());
    } else if (this instanceof Null nothing) {
      types.add(nothing.type());
    } else if (this instanceof Adapted adapted) {
      types.add(adapted.type());
    } else if (this instanceof Implemented callback) {
      types.add(callback.type());
      callback.reactions().forEach(reaction -> types.addAll(reaction.method().parameterTypes()));
    }
    return types;
  }

  /** Whether this is a callback that the form makes anew for each run. */
  default boolean isMade() {
    return this instanceof Adapted || this instanceof Implemented;
  }

  /** The parameters that a thunk form with these arguments has. */
  static List<Parameter> passed(List<Argument> arguments) {
    List<Parameter> parameters = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument instanceof Passed passed) {
        parameters.add(passed.parameter());
      }
    }
    return parameters;
  }

  /** The caller's own argument. */
  record Passed(Parameter parameter) implements Argument {}

  /** Null, for an attachment or a context. */
  record Null(Type type) implements Argument {}

  /** The run's {@code Callback} as it is. */
  record Direct() implements Argument {}

  /**
   * What an adapter makes of the run's {@code Callback}.
   *
   * @param type the parameter's type
   * @param sources for each further parameter of the adapter, the position of the argument that it
   *     is given, or {@link #WRAPPED_OBJECT}
   */
  record Adapted(Method adapter, Type type, List<Integer> sources) implements Argument {
    public static final int WRAPPED_OBJECT = -1;
  }

  /**
   * A lambda or an anonymous class that reports to the run's {@code Callback}.
   *
   * @param variants if the result is a sealed interface, its record for each method that gives
   *     values
   */
  record Implemented(
      Type.Declared type, boolean lambda, List<Reaction> reactions, List<String> variants)
      implements Argument {
    public Implemented(Type.Declared type, boolean lambda, List<Reaction> reactions) {
      this(type, lambda, reactions, List.of());
    }

    public Implemented withVariants(List<String> names) {
      return new Implemented(type, lambda, reactions, names);
    }

    /** What the methods do that bring the result or the items. */
    public List<Reaction> giving() {
      return reactions.stream().filter(Reaction::givesValues).toList();
    }

    public Implemented with(List<Reaction> others) {
      return new Implemented(type, lambda, others, variants);
    }
  }
}

package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Conversions;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Writes the expressions with which a method of a deep wrapper wraps and unwraps. */
record ConversionWriter(Spelling spelling, Conversions conversions) {
  /** The classes whose static members the expressions use. */
  List<String> classes() {
    List<String> classes = new ArrayList<>();
    if (!conversions.equals(Conversions.NONE)) {
      classes.add(spelling.peek(RuntimeNames.DEEP));
    }
    if (conversions.wrapper() != null) {
      classes.add(spelling.name(conversions.wrapper().name()));
    }
    return classes;
  }

  /** What is passed for the parameter at this position, given the variable that holds it. */
  String argument(Method method, int position, String variable) {
    if (!conversions.unwrapped().contains(position)) {
      return variable;
    }
    Type type = method.parameterType(position);
    return type instanceof Type.Array array
        ? "%s%sunwrapEach(%s, %s.class)"
            .formatted(
                deep(),
                witness(array.component()),
                variable,
                spelling.text(array.component().erasure()))
        : "%s%sunwrap(%s)".formatted(deep(), witness(type), variable);
  }

  private String deep() {
    return spelling.name(RuntimeNames.DEEP) + ".";
  }

  /** An inferred type argument would capture wildcards, which a generic method may then reject. */
  private String witness(Type type) {
    return type.parts().isEmpty() ? "" : spelling.arguments(List.of(type.bare()));
  }

  /**
   * Wraps the value of an expression, if the result is to be wrapped.
   *
   * @param method the runtime's method for that kind of value
   */
  CodeBlock wrapped(String method, CodeBlock value) {
    Type.Planned wrapper = conversions.wrapper();
    return wrapper == null
        ? value
        : CodeBlock.of(
            "$1L.$2L($3L,$W$4L.class, $4L::wrap)",
            spelling.name(RuntimeNames.DEEP),
            method,
            value,
            spelling.name(wrapper.name()));
  }
}

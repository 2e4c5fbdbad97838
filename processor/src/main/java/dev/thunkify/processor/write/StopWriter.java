package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.FormKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes the statements that say how to cancel a call or end a subscription.
 *
 * @param callback the name of the run's callback, or of the emitter
 * @param inScope the variables around the statements, other than those of the form itself
 */
record StopWriter(
    Spelling spelling, Locals locals, FormKind kind, String callback, List<String> inScope) {
  /** Stops through a handle, which may be null. */
  CodeBlock onHandle(Cancellation stop, String handle) {
    return unlessNull(handle, it -> call(stop, it, argumentsOf(stop)));
  }

  /**
   * Stops with the help of a value, unless that value is null.
   *
   * @param call makes the call, given the name of the value
   */
  CodeBlock unlessNull(String value, Function<String, CodeBlock> call) {
    List<String> wanted = new ArrayList<>(inScope);
    wanted.add("it");
    String it = locals.ofLambda(wanted).get(inScope.size());
    return CodeBlock.of(
        "$L.$L($L, $L, $L -> $L);\n",
        spelling.wiring(),
        kind.onStop(),
        callback,
        value,
        it,
        call.apply(it));
  }

  /** Stops through an object that is not null, with a method that takes nothing or a boolean. */
  CodeBlock on(Cancellation stop, String receiver) {
    return on(stop, receiver, argumentsOf(stop));
  }

  CodeBlock on(Cancellation stop, String receiver, CodeBlock arguments) {
    return register(
        stop,
        arguments.isEmpty()
            ? CodeBlock.of("$L::$L", receiver, stop.method().name())
            : CodeBlock.of("() -> $L", call(stop, receiver, arguments)));
  }

  /** Stops only if the condition holds by then. */
  CodeBlock onlyIf(CodeBlock condition, Cancellation stop, String receiver) {
    return register(
        stop,
        CodeBlock.builder()
            .add("() -> {\n$>")
            .beginControlFlow("if ($L)", condition)
            .add("$L;\n", call(stop, receiver, argumentsOf(stop)))
            .endControlFlow()
            .add("$<}")
            .build());
  }

  private CodeBlock register(Cancellation stop, CodeBlock action) {
    return CodeBlock.of(
        "$L.$L($L);\n",
        callback,
        kind.onStop(),
        stop.throwsChecked()
            ? CodeBlock.of("$L.unchecked($L)", spelling.wiring(), action)
            : action);
  }

  private static CodeBlock argumentsOf(Cancellation stop) {
    return CodeBlock.of(stop.method().parameters().isEmpty() ? "" : "true");
  }

  static CodeBlock call(Cancellation stop, String receiver, CodeBlock arguments) {
    return CodeBlock.of("$L.$L($L)", receiver, stop.method().name(), arguments);
  }
}

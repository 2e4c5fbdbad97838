package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;

/**
 * Writes the {@code Runnable} that cancels a call or ends a subscription.
 *
 * @param inScope the variables around it, other than those of the form itself
 */
record StopWriter(Spelling spelling, Locals locals, List<String> inScope) {
  /** For a method that takes nothing or a boolean. */
  CodeBlock action(Cancellation stop, String receiver) {
    return action(stop, receiver, argumentsOf(stop));
  }

  CodeBlock action(Cancellation stop, String receiver, CodeBlock arguments) {
    if (stop.caught() != null) {
      return CodeBlock.of("() -> {\n$>$L$<}", statement(stop, receiver, arguments));
    }
    String name = stop.method().name();
    return arguments.isEmpty()
        ? CodeBlock.of("$L::$L", receiver, name)
        : CodeBlock.of("() -> $L.$L($L)", receiver, name, arguments);
  }

  /** An action that does nothing if the condition is false by then. */
  CodeBlock actionIf(CodeBlock condition, Cancellation stop, String receiver) {
    return CodeBlock.builder()
        .add("() -> {\n$>")
        .beginControlFlow("if ($L)", condition)
        .add(statement(stop, receiver, argumentsOf(stop)))
        .endControlFlow()
        .add("$<}")
        .build();
  }

  private static CodeBlock argumentsOf(Cancellation stop) {
    return CodeBlock.of(stop.method().parameters().isEmpty() ? "" : "true");
  }

  private CodeBlock statement(Cancellation stop, String receiver, CodeBlock arguments) {
    CodeBlock call = CodeBlock.of("$L.$L($L);\n", receiver, stop.method().name(), arguments);
    if (stop.caught() == null) {
      return call;
    }
    List<String> wanted = new ArrayList<>(inScope);
    wanted.add("e");
    String error = locals.ofLambda(wanted).get(inScope.size());
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(call)
        .nextControlFlow("catch ($L $L)", spelling.of(stop.caught()), error)
        .add("throw new $L($L);\n", spelling.name(CompletionException.class), error)
        .endControlFlow()
        .build();
  }
}

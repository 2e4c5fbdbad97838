package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.ReturnedFailure;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * Writes the statements that pass on the failure of a returned future. They call it through the
 * JDK's interface, since a library's subtype may declare those methods in other ways.
 */
final class ReturnedFailureWriter {
  private final Spelling spelling;
  private final Locals locals;
  private final String handle;
  private final String receiver;

  /**
   * Makes the writer for one form.
   *
   * @param receiver the variable whose {@code fail} takes the failure
   */
  ReturnedFailureWriter(Spelling spelling, Locals locals, String handle, String receiver) {
    this.spelling = spelling;
    this.locals = locals;
    this.handle = handle;
    this.receiver = receiver;
  }

  CodeBlock write(ReturnedFailure kind) {
    return switch (kind) {
      case UNSEEN -> CodeBlock.of("");
      case OF_STAGE -> ofStage(locals.fresh("stage"));
      case OF_FUTURE -> ofFuture(locals.fresh("future"));
    };
  }

  private CodeBlock ofStage(String stage) {
    List<String> names = locals.ofLambda(List.of("value", "error", "cause"));
    String error = names.get(1);
    String cause = names.get(2);
    return CodeBlock.builder()
        .add("$L<?> $L = $L;\n", spelling.name(CompletionStage.class), stage, handle)
        .add("$L.whenComplete(($L, $L) -> {\n$>", stage, names.get(0), error)
        .beginControlFlow("if ($L != null)", error)
        .add(
            "$1L $2L = $3L instanceof $4L ? $3L.getCause() : null;\n",
            spelling.name(Throwable.class),
            cause,
            error,
            spelling.name(CompletionException.class))
        .add(fail(cause, error))
        .endControlFlow()
        .add("$<});\n")
        .build();
  }

  private CodeBlock ofFuture(String future) {
    List<String> names = locals.ofLambda(List.of("e", "cause"));
    String error = names.get(0);
    String cause = names.get(1);
    return CodeBlock.builder()
        .add("$L<?> $L = $L;\n", spelling.name(Future.class), future, handle)
        .beginControlFlow("try")
        .beginControlFlow("if ($L.isDone())", future)
        .add("$L.get();\n", future)
        .endControlFlow()
        .nextControlFlow(
            "catch ($L | $L $L)",
            spelling.name(ExecutionException.class),
            spelling.name(CancellationException.class),
            error)
        .add("$L $L = $L.getCause();\n", spelling.name(Throwable.class), cause, error)
        .add(fail(cause, error))
        .nextControlFlow("catch ($L $L)", spelling.name(InterruptedException.class), error)
        .add("$L.currentThread().interrupt();\n", spelling.name(Thread.class))
        .nextControlFlow("catch ($L $L)", spelling.name(UnsupportedOperationException.class), error)
        .add("// This future serves only to cancel.\n")
        .endControlFlow()
        .build();
  }

  private CodeBlock fail(String cause, String error) {
    return CodeBlock.of("$1L.fail($2L != null ? $2L : $3L);\n", receiver, cause, error);
  }
}

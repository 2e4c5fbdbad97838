package dev.thunkify.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Failing;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes how the methods of one generated callback find a failure, and what they fail with. */
final class FailureWriter {
  private final Spelling spelling;
  private final Locals locals;

  private final String operation;
  private final String callback;
  private final Type.Declared type;

  /**
   * Makes the writer for one argument of a form.
   *
   * @param operation the name of the API's method, with that of its type
   * @param callback the name of the run's callback, or of the emitter
   */
  FailureWriter(
      Spelling spelling, Locals locals, String operation, String callback, Type.Declared type) {
    this.spelling = spelling;
    this.locals = locals;

    this.operation = operation;
    this.callback = callback;
    this.type = type;
  }

  /** The form's own parameters that the method's code mentions. */
  List<String> captured(Reaction reaction) {
    Failing failing = reaction.failing();
    return failing == null
        ? List.of()
        : failing.hidden().stream().map(hidden -> locals.parameter(hidden.name())).toList();
  }

  /** The call with which a failure method reports. */
  CodeBlock fail(Reaction reaction, List<String> names) {
    Failing failing = requireNonNull(reaction.failing());
    CodeBlock described = exception(reaction, names, List.of());
    CodeBlock failure = described;
    if (reaction.error() != Reaction.NO_ERROR) {
      String error = names.get(reaction.error());
      if (failing.isDeclared()) {
        failure = CodeBlock.of("$1L != null ? $1L :$W$2L", error, described);
      } else if (failing.reported().isEmpty()) {
        failure =
            CodeBlock.of("$L.failure($L,$W$S,$W$S)", outcomes(), error, operation, name(reaction));
      } else {
        failure = CodeBlock.of("$L.failure($L,$W() -> $L)", outcomes(), error, described);
      }
    }
    return CodeBlock.of("$L.fail($L)", callback, failure);
  }

  /** The statements that fail if the method's parameters say so, and otherwise make the call. */
  CodeBlock failOr(Reaction reaction, List<String> names, CodeBlock call) {
    Failing failing = reaction.failing();
    Failing.InResult inResult = failing == null ? null : failing.inResult();
    CodeBlock rest =
        inResult == null
            ? CodeBlock.of("$L;\n", call)
            : readResult(reaction, inResult, names, call);
    boolean isErrorFirst = failing != null && failing.isErrorFirst();
    if (isErrorFirst && reaction.error() != 0) {
      return branch(
          isFailure(names.get(0), reaction.method().parameterType(0)), fail(reaction, names), rest);
    } else if (reaction.error() != Reaction.NO_ERROR) {
      String error = names.get(reaction.error());
      return branch(
          CodeBlock.of("$L != null", error), CodeBlock.of("$L.fail($L)", callback, error), rest);
    }
    return rest;
  }

  /** The getter is the library's code, and what it throws must not leave the run waiting. */
  private CodeBlock readResult(
      Reaction reaction, Failing.InResult inResult, List<String> names, CodeBlock call) {
    List<String> wanted = new ArrayList<>(names);
    wanted.add("failure");
    String failure = locals.ofLambda(wanted).get(names.size());
    String result = names.get(inResult.position());
    CodeBlock.Builder code = CodeBlock.builder().add("$L.failIfThrows(() -> {\n$>", callback);
    code.add(
        "$1L $2L = $3L == null ? null : $3L.$4L()$5L;\n",
        spelling.name(inResult.isThrowable() ? Throwable.class : Object.class),
        failure,
        result,
        inResult.getter().name(),
        inResult.isOptional() ? ".orElse(null)" : "");
    CodeBlock otherwise = CodeBlock.of("$L;\n", call);
    code.add(
        inResult.isThrowable()
            ? branch(
                CodeBlock.of("$L != null", failure),
                CodeBlock.of("$L.fail($L)", callback, failure),
                otherwise)
            : branch(
                CodeBlock.of("$L.isFailure($L)", outcomes(), failure),
                CodeBlock.of("$L.fail($L)", callback, exception(reaction, names, List.of(failure))),
                otherwise));
    return code.add("$<});\n").build();
  }

  private CodeBlock isFailure(String status, Type type) {
    return type instanceof Type.Primitive
        ? CodeBlock.of("$L != 0", status)
        : CodeBlock.of("$L.isFailure($L)", outcomes(), status);
  }

  private static CodeBlock branch(CodeBlock condition, CodeBlock fail, CodeBlock otherwise) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add("$L;\n", fail)
        .nextControlFlow("else")
        .add(otherwise)
        .endControlFlow()
        .build();
  }

  private CodeBlock exception(Reaction reaction, List<String> names, List<String> first) {
    Failing failing = requireNonNull(reaction.failing());
    if (!failing.isDeclared() && failing.reported().isEmpty()) {
      return CodeBlock.of("");
    }
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "new $L($S,$W$S", spelling.runtimeName("CallbackException"), operation, name(reaction));
    first.forEach(value -> code.add(",$W$L", value));
    failing
        .reported()
        .forEach(i -> code.add(",$W$L", whole(names.get(i), reaction.method().parameterType(i))));
    code.add(")");
    if (!failing.hidden().isEmpty()) {
      code.add(
          ".hiding($L)",
          failing.hidden().stream()
              .map(hidden -> whole(locals.parameter(hidden.name()), hidden.type()))
              .collect(Collectors.joining(", ")));
    }
    return code.build();
  }

  /** An array must not be spread over the varargs. */
  private String whole(String name, Type type) {
    return type instanceof Type.Array ? "(" + spelling.name(Object.class) + ") " + name : name;
  }

  private String name(Reaction reaction) {
    return type.element().getSimpleName() + "." + reaction.method().name();
  }

  private String outcomes() {
    return spelling.name(RuntimeNames.OUTCOMES);
  }
}

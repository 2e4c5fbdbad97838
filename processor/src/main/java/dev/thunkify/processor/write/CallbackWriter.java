package dev.thunkify.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Writes the lambda or anonymous class through which an API reports to a callback or an emitter.
 */
final class CallbackWriter {
  private static final String HELD = "held";

  private final Spelling spelling;
  private final Declarations declarations;
  private final Locals locals;
  private final String callback;
  private final Type result;
  private final Argument.Implemented argument;
  private final Form form;
  private final EmittingWriter emitting;
  private final FailureWriter failures;

  /**
   * The form that a callback is written for.
   *
   * @param operation the name of the API's method, with that of its type
   * @param callback the name of the run's callback, or of the emitter
   * @param reporter the name of the action that reports the wrapped future's outcome, if there is
   *     one
   */
  record Form(ThunkForm form, String operation, String callback, String reporter) {}

  CallbackWriter(
      Spelling spelling,
      Declarations declarations,
      Locals locals,
      Form form,
      Argument.Implemented argument) {
    this.spelling = spelling;
    this.declarations = declarations;
    this.locals = locals;
    this.form = form;
    this.callback = form.callback();
    this.result = form.form().result();
    this.argument = argument;
    this.emitting = new EmittingWriter(spelling, locals, form.form().kind(), callback, argument);
    this.failures =
        new FailureWriter(spelling, locals, form.operation(), callback, argument.type());
  }

  /** Declares the variable that holds the argument. */
  CodeBlock declaration(Type type, String name) {
    return CodeBlock.of(
        "$L$L $L = $L;\n", emitting.declarations(), spelling.of(type), name, write());
  }

  private CodeBlock write() {
    if (argument.lambda()) {
      Reaction reaction = argument.reactions().get(0);
      List<String> names = locals.ofLambda(roles(reaction));
      String head = names.size() == 1 ? names.get(0) : "(" + String.join(", ", names) + ")";
      return reaction.method().returnType().isVoid()
              && reaction.handle() == null
              && !reaction.branches()
          ? CodeBlock.of("$L -> $L", head, report(reaction, names))
          : CodeBlock.of("$L -> {\n$>$L$<}", head, statements(reaction, names));
    }
    TypeSpec.Builder type =
        TypeSpec.anonymousClassBuilder("").addSuperinterface(spelling.of(argument.type()));
    for (Reaction reaction : argument.reactions()) {
      if (reaction.kind() == Reaction.Kind.HOLD) {
        String future = spelling.name(CompletableFuture.class);
        type.addField(
            FieldSpec.builder(
                    Spelling.verbatim(future + spelling.arguments(List.of(result))),
                    HELD,
                    Modifier.PRIVATE,
                    Modifier.FINAL)
                .initializer("new $L<>()", future)
                .build());
      }
      type.addMethod(method(reaction));
    }
    return CodeBlock.of("$L", type.build());
  }

  private MethodSpec method(Reaction reaction) {
    Method method = reaction.method();
    List<String> declared = method.parameters().stream().map(Parameter::name).toList();
    Set<String> used = new HashSet<>(List.of(callback, HELD, form.reporter()));
    used.addAll(failures.captured(reaction));
    used.add(spelling.peek(RuntimeNames.OUTCOMES));
    used.addAll(emitting.flags());
    List<String> names = roles(reaction).stream().map(name -> Words.unique(name, used)).toList();
    boolean keepsDefault = reaction.keepsDefault();
    MethodSpec.Builder spec =
        declarations
            .like(
                keepsDefault || reaction.returnsDefault() ? method : method.withoutThrown(),
                name -> names.get(declared.indexOf(name)))
            .addAnnotation(spelling.marker(spelling.name(Override.class)))
            .addModifiers(Modifier.PUBLIC);
    if (reaction.returnsDefault()) {
      return spec.addCode(statements(reaction, names))
          .addCode("return $L;\n", overridden(method, names))
          .build();
    } else if (keepsDefault) {
      spec.addCode("$L;\n", overridden(method, names));
    }
    return spec.addCode(statements(reaction, names)).build();
  }

  /** The call of the body that the method overrides. */
  private CodeBlock overridden(Method method, List<String> names) {
    TypeElement parent = argument.type().element();
    String qualifier = parent.getKind().isInterface() ? spelling.name(parent) + "." : "";
    return CodeBlock.of("$Lsuper.$L($L)", qualifier, method.name(), String.join(", ", names));
  }

  private CodeBlock statements(Reaction reaction, List<String> names) {
    CodeBlock.Builder code = emitting.prelude(reaction, names).toBuilder();
    CodeBlock report = report(reaction, names);
    if (reaction.branches()) {
      code.add(failures.failOr(reaction, names, report));
    } else if (!report.isEmpty()) {
      code.add("$L;\n", report);
    }
    return code.add(answer(reaction.method())).build();
  }

  /** The statement that returns nothing in the way that the method's type asks for. */
  private CodeBlock answer(Method method) {
    if (method.returnType() instanceof Type.Declared returned && NoValue.is(returned)) {
      return NoValue.unitOf(returned)
          .map(
              unit ->
                  CodeBlock.of(
                      "return $L.$L;\n", spelling.name(returned.element()), unit.getSimpleName()))
          .orElse(CodeBlock.of("return null;\n"));
    }
    return CodeBlock.of("");
  }

  /** Names the error and a lone value for what they are, which class files do not say. */
  private static List<String> roles(Reaction reaction) {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : reaction.method().parameters()) {
      int index = names.size();
      if (index == reaction.error()) {
        names.add("error");
      } else if (reaction.values().equals(List.of(index))) {
        names.add(reaction.kind() == Reaction.Kind.ITEM ? "item" : "result");
      } else if (reaction.handle() != null && reaction.handle().position() == index) {
        names.add("handle");
      } else {
        names.add(parameter.type().is("java.lang.Void") ? "unused" : parameter.name());
      }
    }
    return names;
  }

  private CodeBlock report(Reaction reaction, List<String> names) {
    return switch (reaction.kind()) {
      case COMPLETE -> complete(reaction, names);
      case HOLD -> CodeBlock.of("$L.complete($L)", HELD, value(reaction, names));
      case RELEASE -> CodeBlock.of("$L.thenAccept($L::succeed)", HELD, callback);
      case FAIL -> failures.fail(reaction, names);
      case CANCELLED ->
          CodeBlock.of("$L.fail(new $L())", callback, spelling.name(CancellationException.class));
      case ON_CANCEL ->
          CodeBlock.of(
              "$L.$L($L)",
              callback,
              form.form().kind() == FormKind.THUNK ? "onCancel" : "onClose",
              names.get(0));
      case ITEM -> CodeBlock.of("$L.emit($L)", callback, value(reaction, names));
      case END -> CodeBlock.of("$L.end()", callback);
      case READ_FUTURE -> CodeBlock.of("$L.run()", form.reporter());
      case START, IGNORE -> CodeBlock.of("");
    };
  }

  private CodeBlock value(Reaction reaction, List<String> names) {
    String values = reaction.values().stream().map(names::get).collect(Collectors.joining(", "));
    if (isRecord(reaction)) {
      Type.Planned record = (Type.Planned) result;
      ClassName name =
          argument.variants().isEmpty()
              ? record.name()
              : record
                  .name()
                  .nestedClass(argument.variants().get(argument.giving().indexOf(reaction)));
      String diamond = record.arguments().isEmpty() ? "" : "<>";
      return CodeBlock.of("new $L$L($L)", spelling.name(name), diamond, values);
    }
    return CodeBlock.of("$L", values.isEmpty() ? "null" : values);
  }

  private boolean isRecord(Reaction reaction) {
    return reaction.values().size() > 1 || !argument.variants().isEmpty();
  }

  private CodeBlock complete(Reaction reaction, List<String> names) {
    CodeBlock value = value(reaction, names);
    if (reaction.error() != Reaction.NO_ERROR && !reaction.branches()) {
      return CodeBlock.of("$L.done($L, $L)", callback, names.get(reaction.error()), value);
    }
    // Every nullness checker lets done take null, whatever it makes of the result's type.
    boolean mayBeNull =
        argument.variants().isEmpty()
            && reaction.values().stream()
                .allMatch(i -> reaction.method().parameters().get(i).isNullable());
    return CodeBlock.of(mayBeNull ? "$L.done(null, $L)" : "$L.succeed($L)", callback, value);
  }
}

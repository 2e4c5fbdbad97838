package dev.thunkify.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Discard;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Writes one thunk form or events form: its declaration, and what it does with its result. */
final class ThunkFormWriter {
  private final Wrapper wrapper;
  private final ThunkForm form;
  private final Spelling spelling;
  private final Declarations declarations;
  private final String thunk;
  private final ConversionWriter conversions;
  private final Locals locals;
  private final OperationWriter operation;

  ThunkFormWriter(Wrapper wrapper, ThunkForm form, Spelling spelling, Declarations declarations) {
    this.wrapper = wrapper;
    this.form = form;
    this.spelling = spelling;
    this.declarations = declarations;
    this.thunk = spelling.name(form.kind().type());
    this.conversions = new ConversionWriter(spelling, form.conversions());
    this.locals = new Locals(form.parameters(), classes(), wrapper.scope().members());
    this.operation = new OperationWriter(wrapper, form, spelling, declarations, locals);
  }

  /** The classes whose static members the method uses. */
  private List<String> classes() {
    List<String> classes = new ArrayList<>(List.of(thunk));
    if (form.target().isStatic()
        || form.cancellations().stream().anyMatch(stop -> stop.method().isStatic())) {
      classes.add(spelling.name(wrapper.type().element()));
    }
    for (Argument argument : form.arguments()) {
      if (argument instanceof Argument.Adapted adapted) {
        classes.add(spelling.name(adapted.adapter().declarer()));
      } else if (argument instanceof Argument.Implemented implemented) {
        implemented.reactions().stream()
            .flatMap(reaction -> NoValue.unitOf(reaction.method().returnType()).stream())
            .forEach(
                unit ->
                    classes.add(
                        spelling.name((TypeElement) requireNonNull(unit.getEnclosingElement()))));
      }
    }
    if (form.waitsForStart()) {
      classes.add(spelling.runtimeName("Operation"));
    }
    classes.add(spelling.peek(RuntimeNames.WIRING));
    classes.add(spelling.peek(RuntimeNames.OUTCOMES));
    classes.addAll(conversions.classes());
    return classes;
  }

  MethodSpec write() {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(form.name())
            .addJavadoc(declarations.javadoc(form.header().doc(), locals::parameter))
            .addAnnotation(spelling.marker(spelling.runtimeName("CheckReturnValue")))
            .addAnnotations(declarations.annotations(form.header()))
            .addAnnotations(spelling.annotations(form.target().scopeAnnotations()))
            .addTypeVariables(spelling.variables(form.target().typeParameters()))
            .returns(Spelling.verbatim(thunkOf(form.handedOut())))
            .addParameters(declarations.parameters(form.parameters(), locals::parameter))
            .varargs(form.isVarargs());
    Declarations.addModifiers(spec, form.target(), form.header(), wrapper.isView());
    return spec.addCode(body()).build();
  }

  private String thunkOf(Type result) {
    return thunk + spelling.arguments(List.of(result));
  }

  /** Each stage but the last has a variable, whose type lets the compiler infer the stage's own. */
  private CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    String plain = form.conversions().wrapper() == null ? null : locals.fresh("plain");
    Discard discard = form.discard();
    String whole = discard == null ? null : locals.fresh(form.kind().word());
    CodeBlock stage = CodeBlock.of("$L.create($S, $L)", thunk, operation.name(), operation.write());
    if (plain != null) {
      code.add(variable(form.result(), plain, stage, operation.isOneCall()));
      String method = form.kind() == FormKind.THUNK ? "wrapResult" : "wrapItems";
      stage = conversions.wrapped(method, CodeBlock.of("$L", plain));
    }
    if (discard != null && whole != null) {
      code.add(variable(form.handedOut(), whole, stage, plain != null || operation.isOneCall()));
      stage = CodeBlock.of("$L.onDiscard($L)", whole, release(discard));
    }
    return code.add("return $L;\n", stage).build();
  }

  private CodeBlock variable(Type result, String name, CodeBlock value, boolean onNextLine) {
    return CodeBlock.of(
        onNextLine ? "$L $L =\n$>$>$L;\n$<$<" : "$L $L = $L;\n", thunkOf(result), name, value);
  }

  private CodeBlock release(Discard discard) {
    return CodeBlock.of(
        "$1L.unlessNull($2L -> $2L$3L.$4L()$5L)",
        spelling.wiring(),
        locals.ofLambda(List.of("it")).get(0),
        discard.isBehindView() ? ".unwrap()" : "",
        discard.method(),
        discard.isLazy() ? ".startDetached()" : "");
  }
}

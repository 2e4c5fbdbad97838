package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Wrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;

/** Writes one thunk form. */
final class ThunkFormWriter {
  private final Wrapper wrapper;
  private final ThunkForm form;
  private final Spelling spelling;
  private final Declarations declarations;
  private final String thunk;
  private final Locals locals;
  private final String callback;
  private final String handle;

  /** By position, the variables that hold the callbacks which are made for a run. */
  private final Map<Integer, String> made = new TreeMap<>();

  ThunkFormWriter(Wrapper wrapper, ThunkForm form, Spelling spelling, Declarations declarations) {
    this.wrapper = wrapper;
    this.form = form;
    this.spelling = spelling;
    this.declarations = declarations;
    this.thunk = spelling.runtimeName("Thunk");
    this.locals = new Locals(form.parameters(), classes(), wrapper.scope().members());
    this.callback = locals.fresh("callback");
    for (int i = 0; i < form.arguments().size(); i++) {
      if (isMade(form.arguments().get(i))) {
        String name = form.target().parameters().get(i).name();
        made.put(
            i, locals.fresh(name.equals(callback) || name.equals("delegate") ? "listener" : name));
      }
    }
    this.handle = needsHandle() ? locals.fresh("handle") : "";
  }

  /** The classes whose static members the method uses. */
  private List<String> classes() {
    List<String> classes = new ArrayList<>(List.of(thunk));
    if (form.target().isStatic()) {
      classes.add(spelling.name(wrapper.type().element()));
    }
    for (Argument argument : form.arguments()) {
      if (argument instanceof Argument.Adapted adapted) {
        classes.add(spelling.name(adapted.adapter().declarer()));
        classes.add(spelling.runtimeName("Operation"));
      }
      if (isMade(argument)) {
        classes.add(spelling.name(Objects.class));
      }
    }
    if (form.returnedFailure() == ReturnedFailure.OF_FUTURE) {
      classes.add(spelling.name(Thread.class));
    }
    return classes;
  }

  private static boolean isMade(Argument argument) {
    return argument instanceof Argument.Adapted || argument instanceof Argument.Implemented;
  }

  private boolean needsHandle() {
    return form.returnedFailure() != ReturnedFailure.UNSEEN
        || form.cancellations().stream().anyMatch(Cancellation::onHandle);
  }

  MethodSpec write() {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(form.name())
            .addJavadoc(declarations.javadoc(form.header().doc(), locals::parameter))
            .addAnnotation(spelling.marker(spelling.runtimeName("CheckReturnValue")))
            .addAnnotations(declarations.annotations(form.header()))
            .addAnnotations(spelling.annotations(form.target().scopeAnnotations()))
            .addTypeVariables(spelling.variables(form.target().typeParameters()))
            .returns(Spelling.verbatim(thunk + spelling.arguments(List.of(form.result()))))
            .addParameters(declarations.parameters(form.parameters(), locals::parameter))
            .varargs(form.isVarargs());
    Declarations.addModifiers(spec, form.target(), form.header(), wrapper.isView());
    String name = wrapper.type().element().getSimpleName() + "." + form.target().name();
    return spec.addCode("return $L.create($S, $L);\n", thunk, name, operation()).build();
  }

  private CodeBlock operation() {
    if (made.isEmpty() && form.cancellations().isEmpty() && !needsHandle()) {
      return CodeBlock.of("$L ->$W$L", callback, call());
    }
    CodeBlock lambda = CodeBlock.of("$L -> {\n$>$L$<}", callback, statements());
    // What an adapter cancels may not be safe to touch until the call has returned.
    return form.arguments().stream().anyMatch(Argument.Adapted.class::isInstance)
        ? CodeBlock.of("$L.cancellableOnceStarted($L)", spelling.runtimeName("Operation"), lambda)
        : lambda;
  }

  /** The cancel actions come after the call, or one that runs at once would stop nothing. */
  private CodeBlock statements() {
    CodeBlock.Builder code = CodeBlock.builder();
    made.forEach((index, name) -> code.add(declaration(form.arguments().get(index), name)));
    if (needsHandle()) {
      code.add("$L $L = ", spelling.of(form.target().returnType()), handle);
    }
    code.add("$L;\n", call());
    if (needsHandle()) {
      code.beginControlFlow("if ($L != null)", handle);
      code.add(
          new ReturnedFailureWriter(spelling, locals, handle, callback)
              .write(form.returnedFailure()));
      form.cancellations().stream()
          .filter(Cancellation::onHandle)
          .forEach(cancellation -> code.add(onCancel(cancellation, handle)));
      code.endControlFlow();
    }
    form.cancellations().stream()
        .filter(cancellation -> !cancellation.onHandle())
        .forEach(cancellation -> code.add(onCancel(cancellation, wrappedObject())));
    // Reference.reachabilityFence would not compile with --release 8.
    code.add(
        made.isEmpty()
            ? ""
            : "// The run holds its cancel actions, and the API may hold a callback weakly.\n");
    for (String name : made.values()) {
      code.add(
          "$L.onCancel(() -> $L.requireNonNull($L));\n",
          callback,
          spelling.name(Objects.class),
          name);
    }
    return code.build();
  }

  private CodeBlock declaration(Argument argument, String name) {
    if (argument instanceof Argument.Adapted adapted) {
      List<String> given = new ArrayList<>(List.of(callback));
      for (int source : adapted.sources()) {
        given.add(
            source == Argument.Adapted.WRAPPED_OBJECT
                ? wrappedObject()
                : locals.parameter(form.target().parameters().get(source).name()));
      }
      Method adapter = adapted.adapter();
      return CodeBlock.of(
          "$L $L =$W$L.$L($L);\n",
          spelling.of(adapted.type()),
          name,
          spelling.name(adapter.declarer()),
          adapter.name(),
          String.join(", ", given));
    }
    Argument.Implemented implemented = (Argument.Implemented) argument;
    CallbackWriter writer =
        new CallbackWriter(spelling, declarations, locals, callback, form.result());
    return CodeBlock.of(
        "$L $L = $L;\n", spelling.of(implemented.type()), name, writer.write(implemented));
  }

  private CodeBlock onCancel(Cancellation cancellation, String receiver) {
    Method method = cancellation.method();
    String arguments = method.parameters().isEmpty() ? "" : "true";
    CodeBlock stop = CodeBlock.of("$L.$L($L)", receiver, method.name(), arguments);
    CodeBlock action = CodeBlock.of("() -> $L", stop);
    if (cancellation.caught() != null) {
      String error = locals.ofLambda(List.of("e")).get(0);
      action =
          CodeBlock.builder()
              .add("() -> {\n$>")
              .beginControlFlow("try")
              .add("$L;\n", stop)
              .nextControlFlow("catch ($L $L)", spelling.of(cancellation.caught()), error)
              .add("throw new $L($L);\n", spelling.name(CompletionException.class), error)
              .endControlFlow()
              .add("$<}")
              .build();
    } else if (arguments.isEmpty()) {
      action = CodeBlock.of("$L::$L", receiver, method.name());
    }
    return CodeBlock.of("$L.onCancel($L);\n", callback, action);
  }

  private CodeBlock call() {
    Method target = form.target();
    CodeBlock.Builder code = CodeBlock.builder();
    if (target.isStatic()) {
      code.add("$L.", spelling.name(wrapper.type().element()));
    } else {
      String receiver = WrapperWriter.receiver(wrapper, target, wrappedObject(), spelling);
      code.add(
          "$L", receiver.equals("this") && !target.name().equals("yield") ? "" : receiver + ".");
    }
    code.add("$L(", target.name());
    for (int i = 0; i < form.arguments().size(); i++) {
      code.add(i == 0 ? "" : ",$W").add(argument(form.arguments().get(i), i));
    }
    return code.add(")").build();
  }

  private String wrappedObject() {
    return wrapper.isView() ? WrapperWriter.delegateAmong(form.parameters()) : "this";
  }

  private CodeBlock argument(Argument argument, int index) {
    if (argument instanceof Argument.Passed passed) {
      return CodeBlock.of("$L", locals.parameter(passed.parameter().name()));
    } else if (argument instanceof Argument.Null nothing) {
      boolean spread = form.target().isVarargs() && index == form.arguments().size() - 1;
      return form.isOverloaded() || spread
          ? CodeBlock.of("($L) null", spelling.of(nothing.type()))
          : CodeBlock.of("null");
    }
    return CodeBlock.of("$L", made.getOrDefault(index, callback));
  }
}

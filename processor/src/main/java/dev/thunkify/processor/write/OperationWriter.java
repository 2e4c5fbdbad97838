package dev.thunkify.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Delivery;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the lambda in which a form calls the API, and says how to stop that call. */
final class OperationWriter {
  private final Wrapper wrapper;
  private final ThunkForm form;
  private final Spelling spelling;
  private final Declarations declarations;
  private final ConversionWriter conversions;
  private final Locals locals;
  private final String callback;
  private final StopWriter stops;

  /** The variable that holds the action which reports the outcome of the wrapped future. */
  private final String reporter;

  /** By position, the variables that hold the callbacks which are made for a run. */
  private final Map<Integer, String> made = new TreeMap<>();

  OperationWriter(
      Wrapper wrapper,
      ThunkForm form,
      Spelling spelling,
      Declarations declarations,
      Locals locals) {
    this.wrapper = wrapper;
    this.form = form;
    this.spelling = spelling;
    this.declarations = declarations;
    this.conversions = new ConversionWriter(spelling, form.conversions());
    this.locals = locals;
    this.callback = locals.fresh(form.kind().receiver());
    for (int i = 0; i < form.arguments().size(); i++) {
      if (form.arguments().get(i).isMade()) {
        String name = form.target().parameters().get(i).name();
        made.put(
            i, locals.fresh(name.equals(callback) || name.equals("delegate") ? "listener" : name));
      }
    }
    this.reporter = form.readsFuture() ? locals.fresh("report") : "";
    this.stops = new StopWriter(spelling, locals, form.kind(), callback, List.of());
  }

  /** Whether the operation is a single call, with no statements around it. */
  boolean isOneCall() {
    return made.isEmpty() && form.stops().isEmpty() && !form.usesReturnedValue();
  }

  /** What a timeout calls the operation. A nested type's own name, such as Builder, says little. */
  String name() {
    List<String> types = ClassName.get(wrapper.type().element()).simpleNames();
    return String.join(".", types) + "." + form.target().name();
  }

  CodeBlock write() {
    if (isOneCall()) {
      return CodeBlock.of("$L ->$W$L", callback, call());
    }
    CodeBlock lambda = CodeBlock.of("$L -> {\n$>$L$<}", callback, statements());
    return form.waitsForStart()
        ? CodeBlock.of("$L.cancellableOnceStarted($L)", spelling.runtimeName("Operation"), lambda)
        : lambda;
  }

  /** The cancel actions come after the call, or one that runs at once would stop nothing. */
  private CodeBlock statements() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (form.readsFuture()) {
      code.add(
          "$L $L = $L.reporter($L, $L::get);\n",
          spelling.name(Runnable.class),
          reporter,
          spelling.name(RuntimeNames.OUTCOMES),
          callback,
          wrappedObject());
    }
    made.forEach((index, name) -> code.add(declaration(index, name)));
    code.add(form.usesReturnedValue() ? callAndUseResult() : CodeBlock.of("$L;\n", call()));
    form.cancellations().stream()
        .filter(stop -> !stop.usesReturnedValue())
        .forEach(stop -> code.add(stops.on(stop, receiver(stop), inputs(stop, ""))));
    if (form.readsFuture()) {
      code.add("// A future whose thread has stopped may call no listener.\n")
          .beginControlFlow("if ($L.isDone())", wrappedObject())
          .add("$L.run();\n", reporter)
          .endControlFlow();
    }
    List<String> kept = form.keptAlive().stream().map(made::get).toList();
    if (!kept.isEmpty()) {
      code.add("$L.keepAlive($L, $L);\n", spelling.wiring(), callback, String.join(", ", kept));
    }
    return code.build();
  }

  private CodeBlock callAndUseResult() {
    List<Cancellation> onHandle =
        form.cancellations().stream().filter(Cancellation::usesReturnedValue).toList();
    String link = link(onHandle);
    if (link != null) {
      return CodeBlock.of("$L.$L($L,$W$L);\n", spelling.wiring(), link, callback, call());
    }
    String handle = locals.fresh("handle");
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("$L $L = $L;\n", spelling.of(form.target().returnType()), handle, call());
    if (form.returnedFailure() != ReturnedFailure.UNSEEN) {
      String when = form.returnedFailure() == ReturnedFailure.OF_STAGE ? "whenFailed" : "ifFailed";
      code.add("$L.$L($L, $L::fail);\n", spelling.wiring(), when, handle, callback);
    }
    onHandle.forEach(cancellation -> code.add(stopWith(handle, cancellation)));
    if (form.delivery() instanceof Delivery.Many many && many.returnsDemand()) {
      code.beginControlFlow("if ($L != null)", handle)
          .add(EmittingWriter.onDemand(callback, handle))
          .endControlFlow();
    }
    return code.build();
  }

  /** The one method of the runtime that does all that the form does with its future, if any. */
  private @Nullable String link(List<Cancellation> onHandle) {
    if (form.kind() != FormKind.THUNK
        || onHandle.size() != 1
        || !onHandle.get(0).onHandle()
        || !onHandle.get(0).method().describe().equals("cancel(boolean)")) {
      return null;
    } else if (form.returnedFailure() == ReturnedFailure.OF_FUTURE) {
      return "linkFuture";
    }
    return form.returnedFailure() == ReturnedFailure.OF_STAGE
            && form.target().returnType().is("java.util.concurrent.CompletableFuture")
        ? "linkCompletableFuture"
        : null;
  }

  private CodeBlock stopWith(String handle, Cancellation stop) {
    return form.target().returnType() instanceof Type.Primitive
        ? stops.on(stop, receiver(stop), inputs(stop, handle))
        : stops.unlessNull(
            handle,
            it -> StopWriter.call(stop, stop.onHandle() ? it : receiver(stop), inputs(stop, it)));
  }

  private String receiver(Cancellation stop) {
    Method method = stop.method();
    if (method.isStatic()) {
      return spelling.name(wrapper.type().element());
    }
    return stop.isPlain()
        ? wrappedObject()
        : WrapperWriter.receiver(wrapper, method, wrappedObject(), spelling);
  }

  private CodeBlock inputs(Cancellation stop, String returned) {
    List<CodeBlock> all = new ArrayList<>();
    for (Cancellation.Input input : stop.inputs()) {
      CodeBlock value =
          switch (input.source()) {
            case Cancellation.Input.TRUE -> CodeBlock.of("true");
            case Cancellation.Input.RETURNED -> CodeBlock.of("$L", returned);
            default -> argument(form.arguments().get(input.source()), input.source());
          };
      all.add(
          input.cast() == null ? value : CodeBlock.of("($L) $L", spelling.of(input.cast()), value));
    }
    return CodeBlock.join(all, ", ");
  }

  private CodeBlock declaration(int index, String name) {
    Argument argument = form.arguments().get(index);
    if (argument instanceof Argument.Adapted adapted) {
      List<String> given = new ArrayList<>(List.of(callback));
      for (int source : adapted.sources()) {
        given.add(source == Argument.Adapted.WRAPPED_OBJECT ? wrappedObject() : passed(source));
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
    Type wanted = form.target().parameterType(index).withAnnotations(List.of());
    // A variable of a subtype could select another overload.
    Type type = wanted.erasure().equals(implemented.type().erasure()) ? implemented.type() : wanted;
    CallbackWriter.Form context = new CallbackWriter.Form(form, name(), callback, reporter);
    return new CallbackWriter(spelling, declarations, locals, context, implemented)
        .declaration(type, name);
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
    if (argument instanceof Argument.Passed) {
      return CodeBlock.of("$L", passed(index));
    } else if (argument instanceof Argument.Null nothing) {
      boolean spread = form.target().isVarargs() && index == form.arguments().size() - 1;
      return form.isOverloaded() || spread
          ? CodeBlock.of("($L) null", spelling.of(nothing.type()))
          : CodeBlock.of("null");
    }
    return CodeBlock.of("$L", made.getOrDefault(index, callback));
  }

  /** The caller's own argument for the target's parameter at this position. */
  private String passed(int position) {
    String name = locals.parameter(form.target().parameters().get(position).name());
    return conversions.argument(form.target(), position, name);
  }
}

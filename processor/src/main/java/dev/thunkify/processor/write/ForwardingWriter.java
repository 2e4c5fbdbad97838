package dev.thunkify.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Depth;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Wrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes one method that passes its arguments on to the wrapped method of the same signature. */
final class ForwardingWriter {
  private final Wrapper wrapper;
  private final CallbackForm form;
  private final Method method;
  private final Spelling spelling;
  private final Declarations declarations;
  private final ConversionWriter conversions;
  private final Locals locals;

  ForwardingWriter(
      Wrapper wrapper, CallbackForm form, Spelling spelling, Declarations declarations) {
    this.wrapper = wrapper;
    this.form = form;
    this.method = form.method();
    this.spelling = spelling;
    this.declarations = declarations;
    this.conversions = new ConversionWriter(spelling, form.conversions());
    List<String> classes = new ArrayList<>(conversions.classes());
    if (method.isStatic()) {
      classes.add(subject());
    }
    this.locals = new Locals(method.parameters(), classes, Set.of());
  }

  /** A method of a view, or a static method of an interface's wrapper. */
  MethodSpec declaration() {
    String receiver =
        method.isStatic()
            ? subject()
            : receiverFor(WrapperWriter.delegateAmong(method.parameters()));
    MethodSpec.Builder spec = annotated(documented()).addCode(call(receiver));
    Declarations.addModifiers(spec, method, form.header(), wrapper.isView());
    return spec.build();
  }

  /** A method of the object that an interface's {@code wrap} makes. */
  MethodSpec implementation(String delegate) {
    // The wrapped object may compare by identity, and the wrapper must still equal itself.
    String receiver =
        method.name().equals("equals")
                && method.parameters().size() == 1
                && method.parameterType(0).is("java.lang.Object")
            ? locals.parameter(method.parameters().get(0).name()) + " == this || " + delegate
            : receiverFor(delegate);
    return overriding(signature()).addCode(call(receiver)).build();
  }

  /** The declaration in a deep interface that narrows the return type to a wrapper. */
  MethodSpec covariant(Depth.Covariant covariant) {
    MethodSpec.Builder spec = overriding(documented());
    return covariant.keepsBody()
        ? spec.addModifiers(Modifier.DEFAULT).addCode(call(subject() + ".super")).build()
        : spec.addModifiers(Modifier.ABSTRACT).build();
  }

  private MethodSpec.Builder signature() {
    return declarations
        .like(method, locals::parameter)
        .returns(spelling.of(form.conversions().handedOut(method.returnType())));
  }

  private MethodSpec.Builder documented() {
    return signature().addJavadoc(declarations.javadoc(form.header().doc(), locals::parameter));
  }

  private MethodSpec.Builder overriding(MethodSpec.Builder spec) {
    return annotated(spec.addAnnotation(spelling.marker(spelling.name(Override.class))))
        .addModifiers(Modifier.PUBLIC);
  }

  private MethodSpec.Builder annotated(MethodSpec.Builder spec) {
    return spec.addAnnotations(declarations.annotations(form.header()))
        .addAnnotations(spelling.annotations(method.annotations()));
  }

  private String subject() {
    return spelling.name(wrapper.type().element());
  }

  private String receiverFor(String object) {
    return WrapperWriter.receiver(wrapper, method, object, spelling);
  }

  private CodeBlock call(String receiver) {
    CodeBlock.Builder call = CodeBlock.builder().add("$L.$L(", receiver, method.name());
    for (int i = 0; i < method.parameters().size(); i++) {
      String name = locals.parameter(method.parameters().get(i).name());
      call.add(i == 0 ? "$L" : ",$W$L", conversions.argument(method, i, name));
    }
    call.add(")");
    if (form.conversions().wrapper() == null) {
      return CodeBlock.of(method.returnType().isVoid() ? "$L;\n" : "return $L;\n", call.build());
    }
    // The variable gives a generic method the target type that it has in the API.
    String result = locals.ofLambda(List.of("result")).get(0);
    return CodeBlock.of(
        "$L $L = $L;\nreturn $L;\n",
        spelling.of(method.returnType()),
        result,
        call.build(),
        conversions.wrapped("wrap", CodeBlock.of("$L", result)));
  }
}

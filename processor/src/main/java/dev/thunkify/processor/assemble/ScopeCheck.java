package dev.thunkify.processor.assemble;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Mirrors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Checks that each class which has lost its simple name can fall back on its qualified one. */
final class ScopeCheck {
  private ScopeCheck() {}

  static void check(Job job, Wrapper wrapper) {
    Set<String> members = wrapper.scope().members();
    if (members.isEmpty()) {
      return;
    }
    Set<ClassName> needed = new LinkedHashSet<>();
    wrapper.methods().forEach(method -> needed.add(method.thunkForm().kind().type()));
    needed.add(ClassName.get(Objects.class));
    for (Type type : typesOf(job, wrapper)) {
      for (Type part : type.flatten()) {
        if (part instanceof Type.Declared declared) {
          needed.add(ClassName.get(Mirrors.topLevel(declared.element())));
        }
      }
    }
    for (ClassName name : needed) {
      if (wrapper.hides(name) && members.contains(name.canonicalName().split("\\.", 2)[0])) {
        job.report().at(job.request().annotated(), Message.SHADOWED_TYPE, name);
      }
    }
  }

  private static List<Type> typesOf(Job job, Wrapper wrapper) {
    List<Type> types = job.subject().types();
    wrapper.forwarded().forEach(form -> types.addAll(form.method().types()));
    for (Wrapper.DualMethod method : wrapper.methods()) {
      types.addAll(method.thunkForm().target().types());
      method.thunkForm().arguments().forEach(argument -> types.addAll(argument.types()));
    }
    job.adapters().forEach(adapter -> types.add(Type.Declared.of(adapter.method().declarer())));
    return types;
  }
}

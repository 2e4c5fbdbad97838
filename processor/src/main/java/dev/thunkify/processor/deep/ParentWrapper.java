package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.CallbackForm;
import dev.thunkify.processor.model.Depth;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * The wrapper of a superinterface, as a deep wrapper sees it.
 *
 * <p>A parent in the same compilation is read from its model. Waiting a round for its source would
 * be simpler, but ECJ loses generated files once one of them mentions a type of a later round.
 *
 * @param ancestors the wrappers that it extends, directly or not
 * @param declared the instance methods that it declares itself
 * @param memberNames the names of its records and other member types
 */
record ParentWrapper(
    Request request,
    Type.Planned type,
    Set<ClassName> ancestors,
    List<InheritedMethod> declared,
    Set<String> memberNames) {

  static ParentWrapper of(Request request, Wrapper model, List<Type> arguments) {
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(model.typeParameters().get(i).name(), arguments.get(i));
    }
    List<InheritedMethod> declared = new ArrayList<>();
    model.methods().stream()
        .map(Wrapper.DualMethod::thunkForm)
        .filter(form -> !form.target().isStatic())
        .forEach(form -> declared.add(InheritedMethod.of(model.name(), form, values)));
    Set<ClassName> ancestors = new HashSet<>();
    Depth depth = model.depth();
    if (depth != null) {
      ancestors.addAll(depth.ancestors());
      for (Depth.Covariant override : depth.overrides()) {
        CallbackForm form = override.form();
        Type returned = form.conversions().handedOut(form.method().returnType());
        declared.add(InheritedMethod.of(model.name(), form.method(), returned, values));
      }
    }
    Set<String> names = new HashSet<>();
    model.records().forEach(record -> names.add(record.name().simpleName()));
    return new ParentWrapper(request, typeOf(request, arguments), ancestors, declared, names);
  }

  static ParentWrapper of(Request request, TypeElement element, List<Type> arguments, Site site) {
    Type.Declared type = Type.Declared.of(element).withArguments(arguments);
    List<InheritedMethod> declared =
        site.members().of(type).stream()
            .filter(method -> method.declarer().equals(element) && !method.isStatic())
            .map(InheritedMethod::of)
            .toList();
    Set<ClassName> ancestors = wrappersAbove(element, site);
    ancestors.remove(request.name());
    Set<String> names = site.members().inheritedNames(element);
    return new ParentWrapper(request, typeOf(request, arguments), ancestors, declared, names);
  }

  /** The generated wrappers among a type and its supertypes. */
  static Set<ClassName> wrappersAbove(TypeElement type, Site site) {
    Set<ClassName> names = new HashSet<>();
    site.hierarchy().supertypes(Type.Declared.of(type)).keySet().stream()
        .filter(each -> Mirrors.has(each, RuntimeNames.GENERATED))
        .forEach(each -> names.add(ClassName.get(each)));
    return names;
  }

  private static Type.Planned typeOf(Request request, List<Type> arguments) {
    return new Type.Planned(request.name(), arguments, List.of());
  }

  ClassName name() {
    return request.name();
  }

  boolean inherits(ClassName other) {
    return name().equals(other) || ancestors.contains(other);
  }
}

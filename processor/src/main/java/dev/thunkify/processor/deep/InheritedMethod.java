package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Mirrors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method that a parent's wrapper declares, as the child sees it: a form, or a method of the API
 * whose return type is narrowed to a wrapper. Its types are the same whether that wrapper was read
 * from a class file or is still to be written.
 *
 * @param kind null for a narrowed method
 * @param result what a form gives, or what a narrowed method returns
 * @param variables the method's own type variables, under names that no other variable can have
 */
record InheritedMethod(
    ClassName declarer,
    String name,
    @Nullable FormKind kind,
    List<Type.Variable> variables,
    List<Type> parameters,
    Type result) {

  /** Describes a method of a wrapper that exists, read as a member of the child's parent. */
  static InheritedMethod of(Method method) {
    Type returned = method.returnType();
    FormKind kind =
        Stream.of(FormKind.values())
            .filter(each -> returned.is(each.type().canonicalName()) && !returned.parts().isEmpty())
            .findFirst()
            .orElse(null);
    return of(
        ClassName.get(method.declarer()),
        method.name(),
        kind,
        method,
        method.parameterTypes(),
        kind == null ? returned : returned.parts().get(0),
        Map.of());
  }

  /**
   * Describes a form of a wrapper that is still to be written.
   *
   * @param values what the child gives to the variables of the wrapper
   */
  static InheritedMethod of(ClassName declarer, ThunkForm form, Map<String, Type> values) {
    List<Type> parameters = Parameter.types(form.parameters());
    return of(
        declarer, form.name(), form.kind(), form.target(), parameters, form.handedOut(), values);
  }

  /** Describes a narrowed method of a wrapper that is still to be written. */
  static InheritedMethod of(
      ClassName declarer, Method method, Type returned, Map<String, Type> values) {
    return of(declarer, method.name(), null, method, method.parameterTypes(), returned, values);
  }

  private static InheritedMethod of(
      ClassName declarer,
      String name,
      @Nullable FormKind kind,
      Method target,
      List<Type> parameters,
      Type result,
      Map<String, Type> ofWrapper) {
    Map<String, Type> values = new HashMap<>(ofWrapper);
    List<Type.Variable> variables =
        target.typeParameters().stream()
            .map(own -> new Type.Variable(own.name() + "'", erasureOf(own, ofWrapper), List.of()))
            .toList();
    for (int i = 0; i < variables.size(); i++) {
      values.put(target.typeParameters().get(i).name(), variables.get(i));
    }
    return new InheritedMethod(
        declarer,
        name,
        kind,
        variables,
        parameters.stream().map(type -> type.substitute(values)).toList(),
        result.substitute(values));
  }

  private static Type erasureOf(TypeParameter variable, Map<String, Type> values) {
    return variable.bounds().get(0).substitute(values).erasure();
  }

  Signature signature() {
    return Signature.of(name, parameters);
  }

  /** Whether a form has these very parameters, and not just the same erasures. */
  boolean takesTheSameAs(ThunkForm form) {
    List<Type> own = Parameter.types(form.parameters());
    return form.target().typeParameters().size() == variables.size()
        && IntStream.range(0, own.size())
            .allMatch(i -> areSame(own.get(i), inTermsOf(form, parameters.get(i))));
  }

  /** The result, with the variables of a form that takes the same parameters. */
  Type resultFor(ThunkForm form) {
    return byName(inTermsOf(form, result));
  }

  private Type inTermsOf(ThunkForm form, Type type) {
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      values.put(variables.get(i).name(), form.target().typeParameters().get(i).variable());
    }
    return type.substitute(values);
  }

  static boolean areSame(Type one, Type other) {
    return byName(one).sameAs(byName(other));
  }

  /** A generated type is the same before and after it exists. */
  private static Type byName(Type type) {
    Type whole = type.mapParts(InheritedMethod::byName);
    return whole instanceof Type.Declared declared
            && Mirrors.has(Mirrors.topLevel(declared.element()), RuntimeNames.GENERATED)
        ? new Type.Planned(
            ClassName.get(declared.element()), declared.arguments(), declared.annotations())
        : whole;
  }

  String describe() {
    String returned =
        kind == null ? result.describe() : kind.type().simpleName() + "<" + result.describe() + ">";
    return parameters.stream()
        .map(Type::describe)
        .collect(Collectors.joining(", ", returned + " " + name + "(", ")"))
        .replace("'", "");
  }
}

package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Conversions;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Mirrors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Fits a form to the one that it inherits from a parent's wrapper. The inherited form keeps its
 * types, since {@code Thunk<SessionThunks>} is no {@code Thunk<Session>}. The wrapper overrides the
 * form only where its own {@code cancel} or {@code discard} has something to add.
 */
final class InheritedForms {
  private InheritedForms() {}

  /** Whether a method is a thunk form or an events form in a generated wrapper. */
  static boolean isForm(Method method) {
    return Mirrors.has(method.declarer(), RuntimeNames.GENERATED)
        && Stream.of(FormKind.values()).anyMatch(kind -> returns(method, kind));
  }

  static Type resultOf(Method form) {
    return ((Type.Declared) form.returnType()).arguments().get(0);
  }

  /** Whether the two have the same parameters, and not just the same erasures. */
  static boolean takesTheSame(ThunkForm form, Method inherited) {
    List<Type> own = Parameter.types(form.parameters());
    List<Type> theirs = alignedWith(form, inherited).parameterTypes();
    return form.target().typeParameters().size() == inherited.typeParameters().size()
        && IntStream.range(0, own.size()).allMatch(i -> own.get(i).sameAs(theirs.get(i)));
  }

  /** The form with the result type of the inherited one, if it can give that type. */
  static Optional<ThunkForm> asOverrideOf(
      ThunkForm form, Method inherited, ResultWrappers wrappers) {
    if (!returns(inherited, form.kind())) {
      return Optional.empty();
    }
    Type theirs = resultOf(alignedWith(form, inherited));
    Type own = form.result();
    if (own.sameAs(theirs)) {
      return Optional.of(form);
    } else if (wrappers.of(own).filter(wrapper -> names(theirs, wrapper.name())).isPresent()) {
      return wrappers
          .around(own)
          .filter(wrapper -> theirs instanceof Type.Missing || haveSameArguments(wrapper, theirs))
          .map(
              wrapper -> with(form, own, new Conversions(wrapper, form.conversions().unwrapped())));
    } else if (own instanceof Type.Planned record
        && theirs instanceof Type.Declared other
        && isSameRecord(record, other)) {
      Type shared = new Type.Planned(ClassName.get(other.element()), record.arguments(), List.of());
      return Optional.of(with(form, shared, form.conversions()));
    }
    return Optional.empty();
  }

  /** Whether a type is this wrapper, which may still be unresolved. */
  static boolean names(Type type, ClassName wrapper) {
    if (type instanceof Type.Missing missing) {
      return ("." + wrapper.canonicalName()).endsWith("." + missing.name());
    }
    return type instanceof Type.Planned planned
        ? planned.name().equals(wrapper)
        : type.is(wrapper.canonicalName());
  }

  /** Two wrappers that serve one callback method each have a record of the same name for it. */
  private static boolean isSameRecord(Type.Planned own, Type.Declared theirs) {
    return own.name().enclosingClassName() != null
        && theirs.element().getSimpleName().contentEquals(own.name().simpleName())
        && theirs.element().getEnclosingElement() instanceof TypeElement wrapper
        && Mirrors.has(wrapper, RuntimeNames.GENERATED)
        && haveSameArguments(own, theirs);
  }

  private static boolean haveSameArguments(Type one, Type other) {
    return one.bare().parts().equals(other.bare().parts());
  }

  private static ThunkForm with(ThunkForm form, Type result, Conversions conversions) {
    return form.handingOut(form.header(), result, conversions, null);
  }

  private static boolean returns(Method method, FormKind kind) {
    return method.returnType().is(kind.type().canonicalName())
        && !method.returnType().parts().isEmpty();
  }

  /** The inherited form with its type variables named as in the wrapper's own form. */
  private static Method alignedWith(ThunkForm form, Method inherited) {
    List<TypeParameter> own = form.target().typeParameters();
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < Math.min(own.size(), inherited.typeParameters().size()); i++) {
      values.put(inherited.typeParameters().get(i).name(), own.get(i).variable());
    }
    return inherited.substitute(values);
  }
}

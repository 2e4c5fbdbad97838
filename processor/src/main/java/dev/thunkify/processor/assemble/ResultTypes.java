package dev.thunkify.processor.assemble;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Site;
import java.util.Collections;
import java.util.List;

/** Spells the values of a callback's method where that method's own variables are out of scope. */
final class ResultTypes {
  private final List<String> own;
  private final Type anything;

  private ResultTypes(Method method, Site site) {
    this.own = method.typeParameters().stream().map(TypeParameter::name).toList();
    this.anything = new Type.Wildcard(site.types().lang("Object"), false, List.of());
  }

  /** The type of one parameter, with wildcards for the method's own type variables. */
  static Type of(Method method, int position, Site site) {
    Type type = method.parameterType(position);
    return method.typeParameters().isEmpty() ? type : new ResultTypes(method, site).widen(type);
  }

  private Type widen(Type type) {
    if (!mentionsOwn(type)) {
      return type;
    } else if (type instanceof Type.Variable variable) {
      Type.Declared bound = (Type.Declared) variable.erasure();
      int count = bound.element().getTypeParameters().size();
      return bound.withArguments(Collections.nCopies(count, anything)).plus(type.annotations());
    } else if (type instanceof Type.Declared declared) {
      return declared.owner() != null && mentionsOwn(declared.owner())
          ? declared.erasure()
          : declared.withArguments(declared.arguments().stream().map(this::argument).toList());
    }
    return type.mapParts(this::widen);
  }

  private Type argument(Type argument) {
    if (!mentionsOwn(argument)) {
      return argument;
    } else if (argument instanceof Type.Wildcard wildcard) {
      return wildcard.lower() ? anything : argument(wildcard.bound());
    }
    return new Type.Wildcard(widen(argument), false, List.of());
  }

  private boolean mentionsOwn(Type type) {
    return own.stream().anyMatch(type::mentions);
  }
}

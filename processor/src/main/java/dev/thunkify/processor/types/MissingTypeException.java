package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Type;
import java.util.List;
import javax.lang.model.element.Element;

/** Puts a wrapper off until a later round, in which another processor may have made the type. */
public final class MissingTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String typeName;
  private final transient Element user;

  public MissingTypeException(String typeName, Element user) {
    super(typeName, null, false, false);
    this.typeName = typeName;
    this.user = user;
  }

  public static MissingTypeException inAnnotation(Element annotated) {
    return new MissingTypeException("a value in its annotation", annotated);
  }

  /** Throws if one of the types, which {@code user} mentions, has a part that is missing. */
  public static void check(List<Type> types, Element user) {
    for (Type type : types) {
      if (type instanceof Type.Missing missing) {
        throw new MissingTypeException(missing.name(), user);
      }
      check(type.parts(), user);
    }
  }

  public String typeName() {
    return typeName;
  }

  /** The declaration that mentions the type. */
  public Element user() {
    return user;
  }
}

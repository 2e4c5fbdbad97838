package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Bindings;
import dev.thunkify.processor.types.Hierarchy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parameter that the callback type of one {@code @Thunkify.Shape} fits. */
public record DeclaredShape(ShapeDeclaration shape) implements CallbackShape {
  @Override
  public Optional<Match> match(Candidate candidate) {
    return typeAt(candidate)
        .flatMap(type -> new DeclaredReactions(shape, candidate, type).match(isExact(candidate)));
  }

  /** Whether the shape is of the parameter's own class rather than of a subclass. */
  public boolean isExact(Candidate candidate) {
    return candidate.type().erasure().equals(shape.type().type().erasure());
  }

  /** The shape's type with the type arguments that this parameter needs, if it fits. */
  public Optional<Type.Declared> typeAt(Candidate candidate) {
    if (!(candidate.type() instanceof Type.Declared wanted)) {
      return Optional.empty();
    }
    Hierarchy hierarchy = candidate.site().hierarchy();
    if (isExact(candidate)) {
      return implementable(candidate, wanted);
    }
    Type.Declared generic = shape.type().type();
    Type.Declared offered = hierarchy.supertypes(generic).get(wanted.element());
    if (offered == null || fitsByChance(wanted, candidate)) {
      return Optional.empty();
    }
    Map<String, Type> values = new HashMap<>();
    Bindings.bindArguments(offered, wanted, values);
    Bindings bindings =
        new Bindings(hierarchy, shape.type().typeParameters(), candidate.variables());
    Map<String, Type> all = bindings.withDefaults(values);
    return bindings.allows(all)
            && hierarchy.isSubtype(offered.substitute(all), wanted, candidate.variables())
        ? Optional.of((Type.Declared) generic.substitute(all))
        : Optional.empty();
  }

  /**
   * The parameter's type without wildcards. A future that takes a {@code Listener<?>} calls it with
   * itself, so there the wildcard stands for the wrapped type.
   */
  public static Optional<Type.Declared> implementable(Candidate candidate, Type.Declared wanted) {
    Hierarchy hierarchy = candidate.site().hierarchy();
    Optional<Type.Declared> plain = hierarchy.withoutWildcards(wanted, candidate.variables());
    Type.Declared future = candidate.subject().type();
    boolean isGivenItself =
        wanted.arguments().size() == 1
            && wanted.arguments().get(0) instanceof Type.Wildcard wildcard
            && !wildcard.lower()
            && plain
                .filter(
                    type ->
                        FutureListenerShape.canBeDone(type.arguments().get(0), candidate.site())
                            && hierarchy.isSubtype(
                                future, type.arguments().get(0), candidate.variables()))
                .isPresent();
    return isGivenItself ? Optional.of(wanted.withArguments(List.of(future))) : plain;
  }

  /** A callback is also an {@code Object}, and may be {@code Closeable} or {@code Serializable}. */
  private boolean fitsByChance(Type.Declared wanted, Candidate candidate) {
    return shape.methods().isEmpty()
        && wanted.isFromTheJdk()
        && !wanted.is("java.util.EventListener")
        && candidate.site().members().of(wanted.erasure()).stream().noneMatch(shape::gives);
  }
}

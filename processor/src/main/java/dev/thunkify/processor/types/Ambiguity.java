package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Gets around a flaw of javac: it rejects every call of a method that is inherited from two parents
 * which declare it with different erasures, such as {@code find(I)} and {@code find(Long)}.
 */
public final class Ambiguity {
  private final Site site;

  public Ambiguity(Site site) {
    this.site = site;
  }

  /** Whether javac would reject a plain call. */
  public boolean affects(Method method) {
    if (method.declarations().size() == 1
        || (method.declarer().getKind().isClass() && !method.has(Modifier.ABSTRACT))) {
      return false;
    }
    List<ExecutableElement> all = method.declarations();
    return all.stream()
            .filter(kept -> all.stream().noneMatch(rival -> overrides(rival, kept)))
            .map(site.types()::declaredSignature)
            .distinct()
            .count()
        > 1;
  }

  /** A supertype of {@code type} on which the call is clear, and promises no less. */
  public Optional<Type.Declared> standIn(Type.Declared type, Method method) {
    return site.hierarchy().supertypes(type).values().stream()
        .filter(parent -> !parent.isRaw())
        .filter(parent -> site.visibility().firstHidden(List.of(parent)).isEmpty())
        .filter(
            parent ->
                site.members().named(parent, method.name()).stream()
                    .anyMatch(declared -> canReplace(declared, method)))
        .findFirst();
  }

  private boolean canReplace(Method declared, Method method) {
    if (!method.declarations().contains(declared.element())
        || affects(declared)
        || !site.visibility().canUse(declared.element())) {
      return false;
    }
    Hierarchy hierarchy = site.hierarchy();
    Method aligned = Members.alignedWith(method, declared);
    return hierarchy.isSubtype(aligned.returnType(), method.returnType(), method.typeParameters())
        && aligned.thrown().stream()
            .filter(hierarchy::isChecked)
            .allMatch(thrown -> site.members().allows(method.thrown(), thrown, method));
  }

  private boolean overrides(ExecutableElement one, ExecutableElement other) {
    TypeElement lower = (TypeElement) Mirrors.parent(one);
    TypeElement upper = (TypeElement) Mirrors.parent(other);
    return !lower.equals(upper) && site.hierarchy().inherits(lower, upper);
  }
}

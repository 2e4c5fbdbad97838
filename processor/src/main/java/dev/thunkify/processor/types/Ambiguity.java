package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** Whether javac rejects a plain call. */
  public boolean affects(Method method) {
    List<ExecutableElement> all = method.declarations();
    return mayAffect(method)
        && differ(all.stream().filter(kept -> all.stream().noneMatch(m -> overrides(m, kept))));
  }

  /**
   * Whether javac may do so. Depending on the order of the parents, it also takes offence at a
   * declaration that is overridden in only some of them.
   */
  public boolean mayAffect(Method method) {
    List<ExecutableElement> all = method.declarations();
    return all.size() > 1
        && !(method.declarer().getKind().isClass() && !method.has(Modifier.ABSTRACT))
        && differ(all.stream())
        && all.stream()
            .noneMatch(top -> all.stream().allMatch(m -> m.equals(top) || overrides(top, m)));
  }

  /** Whether the compiler rejects a plain call, and no parent of the type will do instead. */
  public boolean isUncallable(Type.Declared type, Method method) {
    return affects(method)
        && !CompilerQuirks.isEcj(method.element())
        && standIn(type, method).isEmpty();
  }

  private boolean differ(Stream<ExecutableElement> declarations) {
    return declarations.map(site.types()::declaredSignature).distinct().count() > 1;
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
        || mayAffect(declared)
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

  /** In {@code A<I> extends B}, {@code find(I)} is only an overload of B's {@code find(Long)}. */
  private boolean overrides(ExecutableElement one, ExecutableElement other) {
    TypeElement lower = (TypeElement) Mirrors.parent(one);
    TypeElement upper = (TypeElement) Mirrors.parent(other);
    return !lower.equals(upper)
        && site.hierarchy().inherits(lower, upper)
        && site
            .members()
            .named(Subject.ownTypeOf(lower, site), one.getSimpleName().toString())
            .stream()
            .anyMatch(method -> method.declarations().containsAll(List.of(one, other)));
  }
}

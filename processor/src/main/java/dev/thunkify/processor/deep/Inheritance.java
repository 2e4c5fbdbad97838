package dev.thunkify.processor.deep;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Conversions;
import dev.thunkify.processor.model.Depth;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Picks the wrappers that the deep wrapper of an interface extends: those of its superinterfaces,
 * as far as Java lets one type have all their methods.
 */
final class Inheritance {
  private final Job job;
  private final WrapperIndex index;
  private final ResultWrappers wrappers;
  private final Map<Signature, Method> ofSubject = new HashMap<>();
  private final Map<Signature, ThunkForm> ownForms = new HashMap<>();
  private final Map<ClassName, ParentWrapper> candidates = new LinkedHashMap<>();
  private final List<ParentWrapper> parents = new ArrayList<>();

  /** The wrappers that are extended so far, also those that the wrapped interface extends. */
  private final Set<ClassName> ancestors;

  /** What the chosen parents add to the wrapped interface. */
  private final Map<Signature, InheritedMethod> inherited = new LinkedHashMap<>();

  /** The forms that two unrelated parents declare, and that the wrapper must therefore override. */
  private final Set<Signature> contested = new HashSet<>();

  Inheritance(Job job, WrapperIndex index, ResultWrappers wrappers, List<ThunkForm> forms) {
    this.job = job;
    this.index = index;
    this.wrappers = wrappers;
    this.ancestors = ParentWrapper.wrappersAbove(job.subject().element(), job.site());
    job.subject().methods().forEach(method -> ofSubject.put(method.signature(), method));
    forms.forEach(form -> ownForms.put(form.signature(), form));
    if (!job.request().isView()) {
      findCandidates();
      candidates.values().forEach(this::consider);
    }
  }

  Depth depth(List<Depth.Covariant> overrides) {
    Set<String> names = new HashSet<>();
    Set<TypeElement> covered = new HashSet<>();
    for (ParentWrapper each : candidates.values()) {
      if (ancestors.contains(each.name())) {
        names.addAll(each.memberNames());
        Type.Declared api = Type.Declared.of(each.request().subject());
        covered.addAll(job.site().hierarchy().supertypes(api).keySet());
      }
    }
    return new Depth(
        parents.stream().map(ParentWrapper::type).toList(), ancestors, names, covered, overrides);
  }

  Map<Signature, InheritedMethod> inherited() {
    return inherited;
  }

  boolean isContested(Signature form) {
    return contested.contains(form);
  }

  /** The annotation that an inherited method was generated for. */
  Request annotationOf(InheritedMethod method) {
    return declarerOf(method).request();
  }

  /**
   * The form with the result type of the inherited one, if it can give that type. An override has
   * no other choice, since {@code Thunk<SessionThunks>} is no {@code Thunk<Session>}.
   */
  Optional<ThunkForm> asOverride(ThunkForm form, InheritedMethod method) {
    Type own = form.result();
    Type theirs = method.resultFor(form);
    if (method.kind() != form.kind()) {
      return Optional.empty();
    } else if (InheritedMethod.areSame(own, theirs)) {
      return Optional.of(form);
    } else if (isSameRecord(own, theirs)) {
      return Optional.of(form.handingOut(form.header(), theirs, Conversions.NONE, null));
    }
    return wrappers
        .around(own)
        .filter(wrapper -> InheritedMethod.areSame(wrapper, theirs))
        .map(
            wrapper ->
                form.handingOut(form.header(), own, new Conversions(wrapper, Set.of()), null));
  }

  /** Two wrappers that serve one callback method each have a record of the same name for it. */
  private static boolean isSameRecord(Type own, Type theirs) {
    return own instanceof Type.Planned one
        && theirs instanceof Type.Planned other
        && one.name().enclosingClassName() != null
        && other.name().enclosingClassName() != null
        && one.name().simpleName().equals(other.name().simpleName())
        && InheritedMethod.areSame(
            new Type.Planned(other.name(), one.arguments(), List.of()), other);
  }

  /** A wrapper comes before those that it extends itself. */
  private void findCandidates() {
    List<ParentWrapper> found = new ArrayList<>();
    for (Type.Declared parent : job.site().hierarchy().supertypes(job.subject().type()).values()) {
      if (!parent.element().equals(job.subject().element())
          && !parent.isRaw()
          && job.site().visibility().firstHidden(List.of(parent)).isEmpty()) {
        wrappers
            .of(parent)
            .filter(wrapper -> !wrapper.isView())
            .ifPresent(wrapper -> found.add(index.asParent(job, wrapper, parent.arguments())));
      }
    }
    found.sort(Comparator.comparingInt(parent -> -parent.ancestors().size()));
    found.forEach(parent -> candidates.put(parent.name(), parent));
  }

  private void consider(ParentWrapper parent) {
    if (ancestors.contains(parent.name())) {
      return;
    }
    // The candidates are in order, so an override comes before the method that it overrides.
    Map<Signature, InheritedMethod> added = new LinkedHashMap<>();
    candidates.values().stream()
        .filter(each -> parent.inherits(each.name()) && !ancestors.contains(each.name()))
        .flatMap(each -> each.declared().stream())
        .forEach(method -> added.putIfAbsent(method.signature(), method));
    InheritedMethod obstacle =
        added.values().stream().filter(method -> !fits(method)).findFirst().orElse(null);
    if (obstacle == null) {
      parents.add(parent);
      ancestors.add(parent.name());
      ancestors.addAll(parent.ancestors());
      added.forEach((signature, method) -> inherited.merge(signature, method, this::overriding));
    } else {
      job.report()
          .atMember(
              job.request().mirror(),
              "deep",
              Message.PARENT_NOT_EXTENDED,
              job.request().name().simpleName(),
              parent.name().simpleName(),
              obstacle.describe());
    }
  }

  private InheritedMethod overriding(InheritedMethod earlier, InheritedMethod later) {
    if (overrides(later, earlier)) {
      return later;
    }
    contested.add(later.signature());
    return earlier;
  }

  private boolean overrides(InheritedMethod one, InheritedMethod other) {
    return declarerOf(one).inherits(other.declarer());
  }

  private ParentWrapper declarerOf(InheritedMethod method) {
    return requireNonNull(candidates.get(method.declarer()));
  }

  private boolean fits(InheritedMethod method) {
    Method own = ofSubject.get(method.signature());
    if (method.kind() == null) {
      return own != null && canNarrow(own, method);
    } else if (own != null) {
      return false;
    }
    ThunkForm form = ownForms.get(method.signature());
    if (form != null && (form.target().isStatic() || !method.takesTheSameAs(form))) {
      return false;
    }
    // Two default methods that are unrelated need an override that suits both.
    InheritedMethod rival = inherited.get(method.signature());
    return rival == null
        || overrides(method, rival)
        || (form != null
            && rival.kind() == method.kind()
            && rival.resultFor(form).sameAs(method.resultFor(form))
            && asOverride(form, method).isPresent());
  }

  /** Whether the wrapper's override of its own method also overrides the parent wrapper's. */
  private boolean canNarrow(Method own, InheritedMethod narrowed) {
    Request wrapper = wrappers.of(own.returnType()).orElse(null);
    ClassName theirs =
        narrowed.result() instanceof Type.Planned planned
            ? planned.name()
            : narrowed.result() instanceof Type.Declared declared
                ? ClassName.get(declared.element())
                : null;
    return wrapper != null
        && theirs != null
        && !wrapper.isView()
        && index.isSubtype(job, wrapper, theirs);
  }
}

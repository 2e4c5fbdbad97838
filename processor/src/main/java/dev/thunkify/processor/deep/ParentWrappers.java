package dev.thunkify.processor.deep;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.Mirrors;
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
final class ParentWrappers {
  private final Job job;
  private final Hierarchy hierarchy;
  private final ResultWrappers wrappers;
  private final Map<Signature, Method> ofSubject = new HashMap<>();
  private final Map<Signature, ThunkForm> ownForms = new HashMap<>();
  private final List<Type.Declared> parents = new ArrayList<>();

  /** What the chosen parents add to the wrapped interface: forms, and narrowed return types. */
  private final Map<Signature, Method> inherited = new LinkedHashMap<>();

  /** The forms that two unrelated parents declare, and that the wrapper must therefore override. */
  private final Set<Signature> contested = new HashSet<>();

  private final Map<TypeElement, Request> annotations = new HashMap<>();

  ParentWrappers(Job job, WrapperIndex index, ResultWrappers wrappers, List<ThunkForm> forms) {
    this.job = job;
    this.hierarchy = job.site().hierarchy();
    this.wrappers = wrappers;
    job.subject().methods().forEach(method -> ofSubject.put(method.signature(), method));
    forms.forEach(form -> ownForms.put(form.signature(), form));
    if (!job.request().isView()) {
      candidates(index).forEach(this::consider);
    }
  }

  List<Type.Declared> types() {
    return List.copyOf(parents);
  }

  Map<Signature, Method> inherited() {
    return inherited;
  }

  boolean isContested(Signature form) {
    return contested.contains(form);
  }

  /** The annotation that an inherited form was generated for. */
  Optional<Request> annotationOf(Method form) {
    return Optional.ofNullable(annotations.get(form.declarer()));
  }

  /** A wrapper comes before those that it extends itself. */
  private List<Type.Declared> candidates(WrapperIndex index) {
    List<Type.Declared> found = new ArrayList<>();
    for (Type.Declared parent : hierarchy.supertypes(job.subject().type()).values()) {
      if (!parent.element().equals(job.subject().element())
          && !parent.isRaw()
          && job.site().visibility().firstHidden(List.of(parent)).isEmpty()) {
        Request wrapper = wrappers.of(parent).orElse(null);
        if (wrapper != null && !wrapper.isView()) {
          TypeElement element = index.elementOf(job, wrapper);
          annotations.put(element, wrapper);
          found.add(Type.Declared.of(element).withArguments(parent.arguments()));
        }
      }
    }
    found.sort(Comparator.comparingInt(type -> -hierarchy.supertypes(type).size()));
    return found;
  }

  private void consider(Type.Declared parent) {
    if (hierarchy.inherits(job.subject().element(), parent.element())
        || parents.stream().anyMatch(p -> hierarchy.inherits(p.element(), parent.element()))) {
      return;
    }
    List<Method> added =
        job.site().members().of(parent).stream()
            .filter(method -> !method.isStatic())
            .filter(method -> Mirrors.has(method.declarer(), RuntimeNames.GENERATED))
            .filter(method -> !hierarchy.inherits(job.subject().element(), method.declarer()))
            .toList();
    Method obstacle = added.stream().filter(method -> !fits(method)).findFirst().orElse(null);
    if (obstacle == null) {
      parents.add(parent);
      added.forEach(method -> inherited.merge(method.signature(), method, this::overriding));
    } else {
      job.report()
          .atMember(
              job.request().mirror(),
              "deep",
              Message.PARENT_NOT_EXTENDED,
              job.request().name().simpleName(),
              parent.element().getSimpleName(),
              obstacle.describe());
    }
  }

  private Method overriding(Method earlier, Method later) {
    if (!areRelated(earlier, later)) {
      contested.add(later.signature());
    }
    return hierarchy.inherits(later.declarer(), earlier.declarer()) ? later : earlier;
  }

  private boolean areRelated(Method one, Method other) {
    return hierarchy.inherits(one.declarer(), other.declarer())
        || hierarchy.inherits(other.declarer(), one.declarer());
  }

  private boolean fits(Method method) {
    Method own = ofSubject.get(method.signature());
    if (!InheritedForms.isForm(method)) {
      return own != null && canNarrow(own, method);
    } else if (own != null) {
      return false;
    }
    ThunkForm form = ownForms.get(method.signature());
    if (form != null && (form.target().isStatic() || !InheritedForms.takesTheSame(form, method))) {
      return false;
    }
    // Two default methods that are unrelated need an override that suits both.
    Method rival = inherited.get(method.signature());
    return rival == null
        || areRelated(rival, method)
        || (form != null
            && rival.returnType().sameAs(method.returnType())
            && InheritedForms.asOverrideOf(form, method, wrappers).isPresent());
  }

  /** Whether the wrapper's override of its own method also overrides the parent wrapper's. */
  private boolean canNarrow(Method own, Method narrowed) {
    Request wrapper = wrappers.of(own.returnType()).orElse(null);
    return wrapper != null
        && !wrapper.isView()
        && (wrapper.deep() || InheritedForms.names(narrowed.returnType(), wrapper.name()));
  }
}

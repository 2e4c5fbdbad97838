package dev.thunkify.processor.assemble;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.ParameterNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each thunk form of a wrapper a signature that nothing else in it has. */
final class ThunkNames {
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone()",
          "finalize()",
          "getClass()",
          "hashCode()",
          "notify()",
          "notifyAll()",
          "toString()",
          "wait()",
          "wait(long)",
          "wait(long, int)");

  private final Job job;
  private final Set<Signature> taken = new HashSet<>();
  private final Set<Signature> inheritedThunkForms = new HashSet<>();
  private final Map<Signature, Method> thunkForms = new HashMap<>();

  /**
   * Makes the table.
   *
   * @param present the methods that the wrapper inherits or forwards
   */
  ThunkNames(Job job, List<Method> present) {
    this.job = job;
    boolean isView = job.request().isView();
    Signature wrap = Signature.of("wrap", List.of(job.subject().type()));
    for (Method method : present) {
      taken.add(method.signature());
      if (!isView) {
        // Methods clash when their erasures as declared are equal, too.
        method.declarations().forEach(m -> taken.add(job.site().types().declaredSignature(m)));
        if (Mirrors.has(method.declarer(), RuntimeNames.GENERATED)) {
          inheritedThunkForms.add(method.signature());
        }
      }
      if (taken.contains(wrap)) {
        reportWrap(method, wrap);
        taken.remove(wrap);
      }
    }
    taken.add(wrap);
    taken.add(Signature.of("equals", List.of(job.site().types().lang("Object"))));
    if (isView) {
      taken.add(Signature.of("unwrap", List.of()));
    }
  }

  /** Whether the wrapped interface extends a wrapper that has this thunk form. */
  boolean isInherited(FormKind kind, String name, List<Type> parameterTypes) {
    return inheritedThunkForms.contains(Signature.of(name, parameterTypes))
        || inheritedThunkForms.contains(
            Signature.of(name + kind.type().simpleName(), parameterTypes));
  }

  /** Whether a callback form could join the methods that are present. */
  boolean isFree(Signature signature) {
    return !isTaken(signature) && !thunkForms.containsKey(signature);
  }

  void addPresent(Method method) {
    taken.add(method.signature());
  }

  /**
   * The signature with the name that is wanted, or else with "Thunk" or "Events" at the end of that
   * name.
   */
  Signature signatureFor(FormKind kind, String wanted, List<Type> parameterTypes) {
    Signature first = Signature.of(wanted, parameterTypes);
    return isTaken(first) ? Signature.of(wanted + kind.type().simpleName(), parameterTypes) : first;
  }

  /** Takes that signature for the thunk form of a method, and gives its name. */
  String claim(Method method, String wanted, List<Type> parameterTypes) {
    Signature first = Signature.of(wanted, parameterTypes);
    FormKind kind = job.kindOf(method);
    Signature signature = signatureFor(kind, wanted, parameterTypes);
    Method rival = thunkForms.putIfAbsent(signature, method);
    if (isTaken(signature)) {
      report(
          method,
          Message.SIGNATURE_TAKEN,
          job.describe(method),
          signature.describe(),
          job.nameOf(method));
    } else if (rival != null) {
      report(
          method,
          Message.COLLIDING_THUNK_FORMS,
          job.describe(rival),
          method.describe(),
          kind.word(),
          signature.describe(),
          job.nameOf(method));
    } else if (!signature.equals(first)) {
      report(
          method,
          Message.RENAMED,
          kind.word(),
          job.describe(method),
          signature.name(),
          first.describe());
    }
    return signature.name();
  }

  private boolean isTaken(Signature signature) {
    return taken.contains(signature)
        || !ParameterNames.isUsable(signature.name())
        || (signature.erasures().stream().allMatch(Type.Primitive.class::isInstance)
            && OBJECT_METHODS.contains(signature.describe()));
  }

  private void reportWrap(Method method, Signature wrap) {
    if (job.request().isView() || method.isStatic()) {
      report(
          method,
          Message.SIGNATURE_TAKEN,
          job.describe(method),
          wrap.describe(),
          job.nameOf(method));
    } else {
      String why = Reason.DECLARES_WRAP.format();
      report(method, Message.CANNOT_EXTEND, job.describe(method), why, job.subject().name());
    }
  }

  private void report(Method method, Message message, Object... arguments) {
    job.report().at(method.element(), message, arguments);
  }
}

package dev.thunkify.processor.deep;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Ambiguity;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the methods that a wrapper has only because it is deep: those that return a type with a
 * wrapper. An interface's wrapper inherits the instance methods, and so gains only static ones.
 */
final class GainedMethods {
  private final Job job;
  private final ResultWrappers wrappers;
  private final Set<Signature> present = new HashSet<>();
  private final Set<Signature> taken = new HashSet<>();

  /**
   * Makes the finder.
   *
   * @param inherited the methods that the wrapper gets from the wrappers which it extends
   */
  GainedMethods(Job job, ResultWrappers wrappers, Contents contents, Set<Signature> inherited) {
    this.job = job;
    this.wrappers = wrappers;
    contents.forwarded().forEach(form -> present.add(form.method().signature()));
    for (Wrapper.DualMethod method : contents.methods()) {
      taken.add(method.thunkForm().signature());
      if (method.callbackForm() != null) {
        present.add(method.callbackForm().method().signature());
      }
    }
    taken.addAll(inherited);
    taken.add(Signature.of("wrap", List.of(job.subject().type())));
    if (job.request().isView()) {
      taken.add(Signature.of("unwrap", List.of()));
      // An interface may declare these in ways that no class can.
      taken.add(Signature.of("finalize", List.of()));
    }
  }

  List<Method> find() {
    List<Method> gained = new ArrayList<>();
    for (Method member : job.subject().methods()) {
      Method method = member.withoutArrayBounds();
      if (isCandidate(method) && fits(method)) {
        gained.add(method);
      }
    }
    return gained;
  }

  private boolean isCandidate(Method method) {
    if (job.isInherited(method)
        || present.contains(method.signature())
        || !job.site().visibility().canUse(method.element())
        || !ParameterNames.isUsable(method.name())) {
      return false;
    }
    waitFor(List.of(method.returnType()), method);
    return wrappers.of(method.returnType()).isPresent();
  }

  private boolean fits(Method method) {
    waitFor(method.types(), method);
    if (taken.contains(method.signature()) || clashesWithClone(method)) {
      return leaveOut(method, Message.GAINED_GIVES_WAY);
    } else if (!method.types().stream().allMatch(Type::isComplete)
        || job.site().visibility().firstHidden(method.types()).isPresent()
        || new Ambiguity(job.site()).isUncallable(job.subject().type(), method)) {
      return leaveOut(method, Message.GAINED_UNCALLABLE);
    }
    return true;
  }

  /** Another processor may yet write a type that source names. What a jar lacks stays missing. */
  private void waitFor(List<Type> types, Method method) {
    if (job.site().sources().contains(method.element())) {
      MissingTypeException.check(types, method.element());
    }
  }

  private boolean clashesWithClone(Method method) {
    return job.request().isView()
        && method.describe().equals("clone()")
        && (method.isStatic()
            || !method.typeParameters().isEmpty()
            || method.thrown().stream()
                .filter(job.site().hierarchy()::isChecked)
                .anyMatch(thrown -> !thrown.is("java.lang.CloneNotSupportedException")));
  }

  private boolean leaveOut(Method method, Message message) {
    if (!job.request().skip().includes(method)) {
      String wrapper = job.request().name().simpleName();
      job.report().at(method.element(), message, wrapper, job.describe(method), job.nameOf(method));
    }
    return false;
  }
}

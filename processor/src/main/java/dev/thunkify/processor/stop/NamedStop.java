package dev.thunkify.processor.stop;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The method that {@code cancel} names: one of the wrapped object, or else one of a handle. */
final class NamedStop {
  private final Job job;
  private final String name;
  private final List<Method> own;

  /** An overload that takes nothing or one boolean wins over all others. */
  private final @Nullable Method plain;

  private boolean isUsed;

  NamedStop(Job job) {
    this.job = job;
    this.name = job.request().cancel();
    this.own = job.subject().methods().stream().filter(m -> MethodNames.matches(name, m)).toList();
    this.plain =
        plainAmong(own.stream().filter(method -> !method.isStatic()).toList()).orElse(null);
    if (!name.isEmpty() && own.isEmpty()) {
      checkExists();
    }
  }

  private void checkExists() {
    List<Method> all = new ArrayList<>(job.subject().methods());
    for (Method method : job.subject().methods()) {
      try {
        all.addAll(methodsOf(method.returnType()));
      } catch (MissingTypeException e) {
        // The method gets no form either.
      }
    }
    if (all.stream().noneMatch(method -> MethodNames.matches(name, method))) {
      String hint = Message.suggestion(MethodNames.nearest(name, all));
      report(Message.UNKNOWN_METHOD, "cancel", name, job.subject().name(), hint);
    }
  }

  /** Whether the name stands for this method, and a form would pass it something. */
  boolean names(Method method) {
    return plain == null && MethodNames.matches(name, method);
  }

  /** The call that stops this one, if the named method can. */
  Optional<Cancellation> of(StartedCall call) {
    if (name.isEmpty()) {
      return Optional.empty();
    } else if (plain != null && !call.method().isStatic()) {
      return Optional.of(Handles.cancellation(plain, false, job.site()));
    } else if (plain != null) {
      return Optional.empty();
    }
    List<Method> callable =
        own.stream()
            .filter(call::canCall)
            .filter(method -> !method.element().equals(call.method().element()))
            .toList();
    return choose(call, callable, job.subject().methods(), false)
        .or(() -> call.returned().flatMap(type -> onHandle(call, methodsOf(type))));
  }

  private Optional<Cancellation> onHandle(StartedCall call, List<Method> all) {
    List<Method> named =
        all.stream().filter(m -> MethodNames.matches(name, m) && !m.isStatic()).toList();
    return choose(call, named, all, true);
  }

  private Optional<Cancellation> choose(
      StartedCall call, List<Method> named, List<Method> all, boolean onHandle) {
    Method withoutInputs = plainAmong(named).orElse(null);
    if (withoutInputs != null) {
      isUsed = true;
      return Optional.of(Handles.cancellation(withoutInputs, onHandle, job.site()));
    }
    List<StopArguments> fitting =
        named.stream()
            .filter(this::isAccessible)
            .map(method -> StopArguments.bind(call, method, overloads(method, all), onHandle))
            .filter(each -> each.isBound() || each.isAmbiguous())
            .sorted(Comparator.comparingInt(each -> -each.method().parameters().size()))
            .toList();
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    isUsed = true;
    StopArguments best = fitting.get(0);
    Type unbound = best.unbound();
    if (unbound != null) {
      report(
          Message.CANCEL_AMBIGUOUS,
          name,
          unbound.describe(),
          job.describe(call.method()),
          job.nameOf(call.method()));
      return Optional.empty();
    } else if (fitting.size() > 1
        && fitting.get(1).method().parameters().size() == best.method().parameters().size()) {
      String one = MethodNames.of(best.method(), overloads(best.method(), all));
      report(Message.CANCEL_OVERLOADS, name, job.describe(call.method()), one);
    }
    return Optional.of(best.toCancellation(onHandle, job.site()));
  }

  /** Reports a name that serves no form. Call this once all forms have been asked for. */
  void checkUsed() {
    if (!name.isEmpty() && plain == null && !isUsed) {
      report(Message.INVALID_CANCEL, name);
    }
  }

  private Optional<Method> plainAmong(List<Method> methods) {
    return methods.stream()
        .filter(m -> m.parameters().isEmpty() || m.describe().equals(m.name() + "(boolean)"))
        .filter(this::isAccessible)
        .min(Comparator.comparingInt(method -> method.parameters().size()));
  }

  private boolean isAccessible(Method method) {
    return ParameterNames.isUsable(method.name())
        && job.site().visibility().canUse(method.element());
  }

  private static List<Method> overloads(Method method, List<Method> all) {
    return all.stream().filter(other -> other.name().equals(method.name())).toList();
  }

  private List<Method> methodsOf(Type handle) {
    Type known = handle instanceof Type.Variable ? handle.erasure() : handle;
    return known instanceof Type.Declared type ? job.site().members().of(type) : List.of();
  }

  private void report(Message message, Object... arguments) {
    job.report().atMember(job.request().mirror(), "cancel", message, arguments);
  }
}

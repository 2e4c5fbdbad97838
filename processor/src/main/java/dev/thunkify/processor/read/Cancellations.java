package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the means to stop a run: a returned handle, or the method that {@code cancel} names. */
final class Cancellations {
  private final Job job;
  private final @Nullable Cancellation named;
  private final Map<Type.Declared, Optional<Cancellation>> handles = new HashMap<>();

  Cancellations(Job job) {
    this.job = job;
    this.named = findNamed();
  }

  List<Cancellation> of(Method method) {
    List<Cancellation> all = new ArrayList<>();
    if (method.returnType().erasure() instanceof Type.Declared returned
        && !isChaining(method, returned)) {
      handles.computeIfAbsent(returned, this::findOnHandle).ifPresent(all::add);
    }
    if (named != null && !method.isStatic()) {
      all.add(named);
    }
    return all;
  }

  /**
   * What a method returns for chaining tells of the wrapped object, which the callback does too.
   */
  ReturnedFailure returnedFailure(Method method) {
    Hierarchy hierarchy = job.site().hierarchy();
    if (!(method.returnType().erasure() instanceof Type.Declared returned)
        || isChaining(method, returned)) {
      return ReturnedFailure.UNSEEN;
    } else if (hierarchy.inherits(returned, "java.util.concurrent.CompletionStage")) {
      return ReturnedFailure.OF_STAGE;
    }
    return hierarchy.inherits(returned, "java.util.concurrent.Future")
        ? ReturnedFailure.OF_FUTURE
        : ReturnedFailure.UNSEEN;
  }

  private boolean isChaining(Method method, Type.Declared returned) {
    return !method.isStatic()
        && job.site().hierarchy().inherits(job.subject().element(), returned.element());
  }

  private Optional<Cancellation> findOnHandle(Type.Declared handle) {
    boolean isFuture = job.site().hierarchy().inherits(handle, "java.util.concurrent.Future");
    String wanted = isFuture ? "cancel(boolean)" : "cancel()";
    return job.site().members().named(handle, "cancel").stream()
        .filter(m -> m.has(Modifier.PUBLIC) && !m.isStatic() && m.describe().equals(wanted))
        .findFirst()
        .map(method -> cancellation(method, true));
  }

  private @Nullable Cancellation findNamed() {
    String name = job.request().cancel();
    List<Method> named =
        job.subject().methods().stream().filter(m -> MethodNames.matches(name, m)).toList();
    Method method =
        named.stream()
            .filter(this::canCancel)
            .min(Comparator.comparingInt(m -> m.parameters().size()))
            .orElse(null);
    if (method == null && !named.isEmpty()) {
      job.report().atMember(job.request().mirror(), "cancel", Message.INVALID_CANCEL, name);
    }
    return method == null ? null : cancellation(method, false);
  }

  private boolean canCancel(Method method) {
    return (method.parameters().isEmpty() || method.describe().equals(method.name() + "(boolean)"))
        && !method.isStatic()
        && ParameterNames.isUsable(method.name())
        && job.site().visibility().canUse(method.element());
  }

  private Cancellation cancellation(Method method, boolean onHandle) {
    MissingTypeException.check(method.thrown(), method.element());
    Hierarchy hierarchy = job.site().hierarchy();
    List<Type> checked = method.thrown().stream().filter(hierarchy::isChecked).toList();
    boolean exceptions =
        checked.stream().allMatch(t -> hierarchy.inherits(t, "java.lang.Exception"));
    Type caught = job.site().types().lang(exceptions ? "Exception" : "Throwable");
    return new Cancellation(method, onHandle, checked.isEmpty() ? null : caught);
  }
}

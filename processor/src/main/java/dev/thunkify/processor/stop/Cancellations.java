package dev.thunkify.processor.stop;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Handles;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.types.ParameterNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the means to stop a run: a returned handle, or the method that {@code cancel} names. */
public final class Cancellations {
  private final Job job;
  private final @Nullable Cancellation named;
  private final Map<Type.Declared, Optional<Cancellation>> handles = new HashMap<>();

  public Cancellations(Job job) {
    this.job = job;
    this.named = findNamed();
  }

  public List<Cancellation> of(Method method, FormKind kind) {
    List<Cancellation> all = new ArrayList<>();
    if (method.returnType().erasure() instanceof Type.Declared returned
        && !ReturnedValues.isChaining(method, job.subject(), job.site())) {
      (kind == FormKind.EVENTS
              ? Handles.stopOf(returned, job.site())
              : handles.computeIfAbsent(returned, type -> Handles.cancelOf(type, job.site())))
          .ifPresent(all::add);
    }
    if (named != null && !method.isStatic()) {
      all.add(named);
    }
    return all;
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
    return method == null ? null : Handles.cancellation(method, false, job.site());
  }

  private boolean canCancel(Method method) {
    return (method.parameters().isEmpty() || method.describe().equals(method.name() + "(boolean)"))
        && !method.isStatic()
        && ParameterNames.isUsable(method.name())
        && job.site().visibility().canUse(method.element());
  }
}

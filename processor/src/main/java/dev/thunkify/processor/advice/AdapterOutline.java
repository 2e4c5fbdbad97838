package dev.thunkify.processor.advice;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Drafts adapters that compile as they are pasted, with no further import. */
final class AdapterOutline {
  private final Job job;
  private final Method method;
  private final Set<String> taken = new HashSet<>();

  private AdapterOutline(Job job, Method method) {
    this.job = job;
    this.method = method;
    job.request()
        .annotated()
        .getEnclosedElements()
        .forEach(member -> taken.add(member.getSimpleName().toString()));
  }

  /**
   * One adapter for each of these parameters of a method. Empty if they would only lead to another
   * error, as they would where two of the parameters have the same type.
   */
  static Optional<String> of(Job job, List<Candidate> callbacks) {
    Method method = callbacks.get(0).method();
    List<Type> types = new ArrayList<>();
    for (Candidate each : callbacks) {
      if (method.parameterTypes().stream().filter(each.type()::sameAs).count() > 1) {
        return Optional.empty();
      }
      types.add(each.callbackType().<Type>map(CallbackType::type).orElse(each.type()));
    }
    AdapterOutline outline = new AdapterOutline(job, method);
    return job.site().visibility().firstHidden(types).isPresent()
        ? Optional.empty()
        : Optional.of(types.stream().map(outline::draft).collect(Collectors.joining("\n")));
  }

  private String draft(Type type) {
    // Naming the method overrules the doubts about it, and keeps the adapter from the others.
    return Message.adapterOutline(
        job.nameOf(method),
        variables(type) + SourceNames.of(type, job) + " " + Words.unique("adapt", taken),
        job.kindOf(method) == FormKind.EVENTS);
  }

  private String variables(Type type) {
    List<TypeParameter> all =
        Stream.concat(
                method.isStatic() ? Stream.of() : job.subject().typeParameters().stream(),
                method.typeParameters().stream())
            .toList();
    List<TypeParameter> needed = TypeParameter.mentioned(all, new ArrayList<>(List.of(type)));
    return needed.isEmpty()
        ? ""
        : needed.stream().map(this::declare).collect(Collectors.joining(", ", "<", "> "));
  }

  private String declare(TypeParameter variable) {
    String bounds =
        variable.bounds().stream()
            .filter(bound -> !bound.is("java.lang.Object"))
            .map(bound -> SourceNames.of(bound, job))
            .collect(Collectors.joining(" & "));
    return variable.name() + (bounds.isEmpty() ? "" : " extends " + bounds);
  }
}

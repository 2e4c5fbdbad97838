package dev.thunkify.processor.advice;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.PackageElement;

/** Drafts an adapter that compiles as it is pasted, with no further import. */
final class AdapterOutline {
  private final Job job;

  private AdapterOutline(Job job) {
    this.job = job;
  }

  /** The draft, with where to put it. Empty if the adapter would only lead to another error. */
  static Optional<String> of(Job job, NearMiss miss) {
    Method method = miss.candidate().method();
    Type.Declared type = miss.type();
    boolean isAlone =
        method.parameterTypes().stream().filter(miss.candidate().type()::sameAs).count() == 1;
    List<Type> needed = method.types();
    needed.add(type);
    if (!isAlone
        || !needed.stream().allMatch(Type::isComplete)
        || job.site().visibility().firstHidden(needed).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(new AdapterOutline(job).draft(method, type));
  }

  private String draft(Method method, Type.Declared type) {
    Set<String> taken = new HashSet<>();
    job.request()
        .annotated()
        .getEnclosedElements()
        .forEach(member -> taken.add(member.getSimpleName().toString()));
    // Naming the method overrules every doubt about it, and keeps the adapter from the others.
    return Message.adapterOutline(
        job.request().annotated() instanceof PackageElement,
        job.nameOf(method),
        variables(method, type) + spell(type) + " " + Words.unique("adapt", taken),
        job.kindOf(method) == FormKind.EVENTS);
  }

  private String variables(Method method, Type type) {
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
            .map(this::spell)
            .collect(Collectors.joining(" & "));
    return variable.name() + (bounds.isEmpty() ? "" : " extends " + bounds);
  }

  /** The type with each class under a name that holds anywhere in the wrapper's package. */
  private String spell(Type type) {
    if (type instanceof Type.Array array) {
      return spell(array.component()) + "[]";
    } else if (type instanceof Type.Wildcard wildcard && !wildcard.isUnbounded()) {
      return (wildcard.lower() ? "? super " : "? extends ") + spell(wildcard.bound());
    } else if (type instanceof Type.Declared declared) {
      String arguments =
          declared.arguments().stream().map(this::spell).collect(Collectors.joining(", "));
      return nameOf(declared) + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }
    return type.describe();
  }

  private String nameOf(Type.Declared type) {
    ClassName name = ClassName.get(type.element());
    if (type.owner() != null) {
      return spell(type.owner()) + "." + name.simpleName();
    }
    boolean isInScope =
        name.packageName().equals(job.request().name().packageName())
            || name.packageName().equals("java.lang");
    return isInScope ? String.join(".", name.simpleNames()) : name.canonicalName();
  }
}

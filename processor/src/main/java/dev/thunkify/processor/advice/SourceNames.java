package dev.thunkify.processor.advice;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;

/** Spells what a message asks the user to paste, so that it compiles with no further import. */
final class SourceNames {
  private SourceNames() {}

  /** The type with each class under a name that holds anywhere in the wrapper's package. */
  static String of(Type type, Job job) {
    if (type instanceof Type.Array array) {
      return of(array.component(), job) + "[]";
    } else if (type instanceof Type.Wildcard wildcard && !wildcard.isUnbounded()) {
      return (wildcard.lower() ? "? super " : "? extends ") + of(wildcard.bound(), job);
    } else if (type instanceof Type.Declared declared) {
      String arguments =
          declared.arguments().stream()
              .map(each -> of(each, job))
              .collect(Collectors.joining(", "));
      return nameOf(declared, job) + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }
    return type.describe();
  }

  private static String nameOf(Type.Declared type, Job job) {
    ClassName name = ClassName.get(type.element());
    if (type.owner() != null) {
      return of(type.owner(), job) + "." + name.simpleName();
    }
    boolean isInScope =
        name.packageName().equals(job.request().name().packageName())
            || name.packageName().equals("java.lang");
    return isInScope ? String.join(".", name.simpleNames()) : name.canonicalName();
  }

  /** The value of an annotation's member that lists names. */
  static String strings(List<String> names) {
    String all = names.stream().collect(Collectors.joining("\", \"", "\"", "\""));
    return names.size() == 1 ? all : "{" + all + "}";
  }

  /** The shortest names that stand for these methods of the wrapped type, and for no others. */
  static List<String> ofMethods(List<Method> methods, Job job, Predicate<Method> mayBeIncluded) {
    Set<ExecutableElement> chosen =
        methods.stream().map(Method::element).collect(Collectors.toSet());
    return methods.stream()
        .map(
            method ->
                job.subject().overloads(method.name()).stream()
                        .allMatch(
                            other -> chosen.contains(other.element()) || mayBeIncluded.test(other))
                    ? method.name()
                    : job.nameOf(method))
        .distinct()
        .toList();
  }
}

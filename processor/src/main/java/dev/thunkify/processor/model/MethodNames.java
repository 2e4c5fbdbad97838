package dev.thunkify.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The methods that a member of an annotation names. {@code "send"} stands for all the overloads,
 * and {@code "send(String, Sent)"} for the one with these erased parameter types.
 */
public record MethodNames(List<String> names) {
  public MethodNames {
    names = names.stream().distinct().toList();
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  public boolean includes(Method method) {
    return names.stream().anyMatch(name -> matches(name, method));
  }

  /** Whether one name stands for a method. A type may be qualified as far as the user likes. */
  public static boolean matches(String name, Method method) {
    int open = name.indexOf('(');
    if (open < 0) {
      return name.equals(method.name());
    } else if (!name.substring(0, open).strip().equals(method.name()) || !name.endsWith(")")) {
      return false;
    }
    String list =
        name.substring(open + 1, name.length() - 1).replaceAll("\\s", "").replace("...", "[]");
    List<String> given = list.isEmpty() ? List.of() : List.of(list.split(",", -1));
    List<Type> erasures = method.signature().erasures();
    return given.size() == erasures.size()
        && IntStream.range(0, given.size())
            .allMatch(i -> ("." + qualified(erasures.get(i))).endsWith("." + given.get(i)));
  }

  /** The shortest name that stands for this method and for no other of its overloads. */
  public static String of(Method method, List<Method> overloads) {
    return overloads.size() == 1 ? method.name() : withTypes(method, overloads);
  }

  /** What the user may have meant by a name that stands for none of the methods. */
  public static Optional<String> nearest(String name, List<Method> methods) {
    int open = name.indexOf('(');
    String bare = open < 0 ? name : name.substring(0, open).strip();
    return Words.nearest(bare, methods.stream().map(Method::name).toList())
        .map(found -> open < 0 ? found : nearestOverload(name, found, methods));
  }

  private static String nearestOverload(String name, String bare, List<Method> methods) {
    List<Method> overloads = methods.stream().filter(m -> m.name().equals(bare)).toList();
    List<String> spelled = overloads.stream().map(m -> withTypes(m, overloads)).toList();
    return Words.nearest(name, spelled).orElse(spelled.get(0));
  }

  private static String withTypes(Method method, List<Method> overloads) {
    String simple = spell(method, Type::describe);
    return overloads.stream().filter(other -> matches(simple, other)).count() > 1
        ? spell(method, MethodNames::qualified)
        : simple;
  }

  private static String spell(Method method, Function<Type, String> spelling) {
    return method.signature().erasures().stream()
        .map(spelling)
        .collect(Collectors.joining(", ", method.name() + "(", ")"));
  }

  private static String qualified(Type erasure) {
    if (erasure instanceof Type.Array array) {
      return qualified(array.component()) + "[]";
    } else if (erasure instanceof Type.Planned planned) {
      return planned.name().canonicalName();
    }
    return erasure instanceof Type.Declared declared
        ? declared.element().getQualifiedName().toString()
        : erasure.describe();
  }
}

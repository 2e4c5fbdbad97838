package dev.thunkify.processor.assemble;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names the records of a sealed result after the callback's methods. */
final class VariantNames {
  private VariantNames() {}

  /**
   * One name for each method: {@code Added} for {@code onAdded}, and {@code MessageString} for one
   * of several overloads of {@code onMessage}.
   *
   * @param taken the names of the types around the records, which they may not repeat
   */
  static List<String> of(List<Method> methods, Set<String> taken) {
    Set<String> used = new HashSet<>(taken);
    return methods.stream()
        .map(method -> Words.unique(stem(method.name()) + suffix(method, methods), used))
        .toList();
  }

  private static String stem(String name) {
    String rest = name.replaceFirst("^on(?=\\p{Lu})|^on_(?=\\p{L})", "");
    return Words.capitalize(rest);
  }

  /** The type of the first parameter in which the overloads differ, if this one has it. */
  private static String suffix(Method method, List<Method> all) {
    List<List<Type>> overloads =
        all.stream()
            .filter(other -> other.name().equals(method.name()))
            .map(other -> other.signature().erasures())
            .toList();
    List<Type> own = method.signature().erasures();
    for (int i = 0; i < own.size(); i++) {
      List<Type> start = own.subList(0, i + 1);
      if (overloads.stream().anyMatch(other -> Collections.indexOfSubList(other, start) != 0)) {
        return spell(own.get(i));
      }
    }
    return "";
  }

  private static String spell(Type type) {
    return type instanceof Type.Array array
        ? spell(array.component()) + "Array"
        : Words.capitalize(type.describe());
  }
}

package dev.thunkify.processor.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits, joins and compares identifiers, in the same way in every locale. */
public final class Words {
  private static final Pattern BOUNDARY =
      Pattern.compile("[_$]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private Words() {}

  /** The words of an identifier in lower case. There is at least one. */
  public static List<String> of(CharSequence identifier) {
    List<String> words =
        BOUNDARY
            .splitAsStream(identifier)
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return words.isEmpty() ? List.of("") : words;
  }

  public static String first(CharSequence identifier) {
    return of(identifier).get(0);
  }

  public static String last(CharSequence identifier) {
    List<String> words = of(identifier);
    return words.get(words.size() - 1);
  }

  public static String capitalize(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Takes {@code name}, with the first number from 2 up at its end if it is in use. */
  public static String unique(String name, Set<String> used) {
    String candidate = name;
    for (int i = 2; !used.add(candidate); i++) {
      candidate = name + i;
    }
    return candidate;
  }

  /** The candidate with the fewest edits from {@code name}, if it could pass for a slip. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    return candidates.stream()
        .sorted()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .filter(
            best ->
                distance(name, best) <= Math.max(2, Math.max(name.length(), best.length()) / 2));
  }

  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        boolean same = one.regionMatches(true, i, other, j, 1);
        int best = Math.min(diagonal + (same ? 0 : 1), Math.min(row[j], row[j + 1]) + 1);
        diagonal = row[j + 1];
        row[j + 1] = best;
      }
    }
    return row[other.length()];
  }
}

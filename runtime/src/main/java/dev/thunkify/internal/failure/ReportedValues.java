package dev.thunkify.internal.failure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows in a message what a library reported to a callback. The library may quote the call's
 * arguments there, and those may be secrets, so they are left out.
 */
public final class ReportedValues {
  private static final String HIDDEN = "<an argument>";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final int LONGEST_VALUE = 200;

  /** A shorter argument is likely to turn up inside a longer word by chance. */
  private static final int SHORTEST_INSIDE_A_WORD = 8;

  private ReportedValues() {}

  /** Throws nothing, since an exception in the library's callback would leave the thunk waiting. */
  public static String show(@Nullable Object value, List<?> arguments) {
    if (value == null) {
      return "null";
    }
    Class<?> type = value.getClass();
    String unknown = "<a " + type.getName() + ">";
    try {
      if (arguments.contains(value)) {
        return HIDDEN;
      } else if (type.isArray()) {
        return type.getComponentType().getSimpleName() + "[" + Array.getLength(value) + "]";
      } else if (!holdsOnlyPlainValues(type)
          && arguments.stream().anyMatch(each -> each != null && !isPlain(each.getClass()))) {
        return unknown;
      }
      List<String> secrets =
          arguments.stream().filter(Objects::nonNull).map(ReportedValues::textOf).toList();
      return without(secrets, value.toString());
    } catch (RuntimeException | StackOverflowError e) {
      return unknown;
    }
  }

  private static String textOf(Object argument) {
    if (argument instanceof char[] characters) {
      return new String(characters);
    } else if (argument instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    }
    return argument.getClass().isArray()
        ? Arrays.deepToString(new Object[] {argument})
        : argument.toString();
  }

  /** Looks for the secrets before it shortens the text, or the start of one could remain. */
  private static String without(List<String> secrets, String text) {
    int length = Math.min(text.length(), LONGEST_VALUE);
    BitSet hidden = new BitSet();
    for (String secret : secrets) {
      int at = secret.length() < SHORTEST_INSIDE_A_WORD ? -1 : text.indexOf(secret);
      for (; at >= 0 && at < length; at = text.indexOf(secret, at + 1)) {
        hidden.set(at, at + secret.length());
      }
    }
    for (Matcher word = WORD.matcher(text); word.find() && word.start() < length; ) {
      if (secrets.stream().anyMatch(secret -> hasWord(secret, word.group()))) {
        hidden.set(word.start(), word.end());
      }
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < length; i++) {
      if (!hidden.get(i)) {
        shown.append(text.charAt(i));
      } else if (i == 0 || !hidden.get(i - 1)) {
        shown.append(HIDDEN);
      }
    }
    return length < text.length() ? shown + "..." : shown.toString();
  }

  private static boolean hasWord(String text, String word) {
    return text.contains(word)
        && WORD.matcher(text).results().anyMatch(each -> each.group().equals(word));
  }

  private static boolean holdsOnlyPlainValues(Class<?> type) {
    return isPlain(type)
        || (type.isRecord()
            && Stream.of(type.getRecordComponents()).allMatch(part -> isPlain(part.getType())));
  }

  private static boolean isPlain(Class<?> type) {
    return type.isPrimitive()
        || Stream.of(String.class, Number.class, Boolean.class, Character.class, Enum.class)
            .anyMatch(plain -> plain.isAssignableFrom(type));
  }
}

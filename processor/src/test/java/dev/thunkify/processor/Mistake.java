package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A project that gets a message, and the ways out that the message offers. The files under
 * remedies/ hold them in this form:
 *
 * <pre>
 * == NAME_OF_THE_MESSAGE_OR_REASON, perhaps with a remark, or with "from JDK 25"
 * the {@link Project}
 * &gt; a remedy, in the words of the template, and "[the note stays]" if it does not silence one
 * - text of the project
 * + what replaces it, with $1 for what the compiler put into the remedy's first blank,
 *   $outline for the message's adapter, and $shape for its Shape
 * </pre>
 */
record Mistake(String name, String title, String project, List<Remedy> remedies) {
  /** Words of a message, and the edit that they ask for: old and new texts by turns. */
  record Remedy(String words, boolean noteStays, List<String> edits) {
    String apply(String project, String message) {
      Matcher said = Pattern.compile(pattern(words), Pattern.DOTALL).matcher(message);
      assertWithMessage("\"%s\" in: %s", words, message).that(said.find()).isTrue();
      String mended = project;
      for (int i = 0; i < edits.size(); i += 2) {
        String replacement =
            edits
                .get(i + 1)
                .replace("$outline", outlineIn(message))
                .replace("$shape", shapeIn(message));
        for (int group = 1; group <= said.groupCount(); group++) {
          replacement = replacement.replace("$" + group, said.group(group));
        }
        int at = mended.indexOf(edits.get(i));
        assertWithMessage("\"%s\" in: %s", edits.get(i), mended).that(at).isAtLeast(0);
        mended =
            mended.substring(0, at) + replacement + mended.substring(at + edits.get(i).length());
      }
      return mended;
    }
  }

  /** The adapter that a message outlines, with its two gaps filled. */
  private static String outlineIn(String message) {
    Matcher outline = Pattern.compile("(?s)@Thunkify\\.Adapter.*}").matcher(message);
    return outline.find()
        ? outline.group().replace("YourValue", "String").replace("return ...;", "return null;")
        : "";
  }

  private static String shapeIn(String message) {
    Matcher shape = Pattern.compile("@Thunkify\\.Shape\\(.*").matcher(message);
    return shape.find() ? shape.group() : "";
  }

  static List<Mistake> all() {
    return Project.casesIn("remedies").stream().map(Mistake::parse).toList();
  }

  /** The regular expression for a part of a template, with a group for each blank. */
  static String pattern(String template) {
    return Stream.of(template.split("%s", -1))
        .map(part -> Pattern.quote(part).replaceAll("\\s+", "\\\\E\\\\s+\\\\Q"))
        .collect(Collectors.joining("(.*?)"));
  }

  boolean runsHere() {
    Matcher jdk = Pattern.compile("from JDK (\\d+)").matcher(title);
    return !jdk.find() || Runtime.version().feature() >= Integer.parseInt(jdk.group(1));
  }

  private static Mistake parse(String text) {
    List<String> parts = List.of(text.split("(?m)^> ", -1));
    String[] head = parts.get(0).split("\n", 2);
    List<Remedy> remedies = parts.stream().skip(1).map(Mistake::parseRemedy).toList();
    return new Mistake(head[0].split(",", 2)[0], head[0], head[1], remedies);
  }

  private static Remedy parseRemedy(String text) {
    List<String> lines = text.strip().lines().toList();
    List<String> edits = new ArrayList<>();
    char last = '+';
    for (String line : lines.subList(1, lines.size())) {
      String content = line.substring(Math.min(2, line.length()));
      edits.add(line.charAt(0) == last ? edits.remove(edits.size() - 1) + "\n" + content : content);
      last = line.charAt(0);
    }
    String words = lines.get(0).replace(" [the note stays]", "");
    return new Remedy(words, !words.equals(lines.get(0)), edits);
  }

  @Override
  public String toString() {
    return title;
  }
}

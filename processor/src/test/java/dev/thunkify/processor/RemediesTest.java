package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what each message says, and compiles again. The cases are {@link Mistake}s. */
class RemediesTest {
  /** The words after a message's first sentence that ask for nothing, or for nothing testable. */
  private static final List<String> REMARKS =
      List.of(
          "This is a bug in Thunkify: please report it",
          "Until it is fixed, 'only' or 'skip' may avoid it",
          "@Thunkify.Completion needs a type with one abstract method, which returns nothing and takes at most one Throwable",
          "These come close:",
          "Check each against the API's documentation");

  static List<Mistake> mistakes() {
    return Mistake.all();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void eachRemedyEndsTheComplaint(Mistake mistake) {
    assumeTrue(mistake.runsHere());
    Pattern complaint =
        Pattern.compile(Mistake.pattern(templates().get(mistake.name())), Pattern.DOTALL);
    List<String> before = texts(new Project(mistake.project()).build(Compiler.JAVAC));
    String message = before.stream().filter(complaint.asPredicate()).findFirst().orElse(null);
    assertWithMessage("the message, among %s", before).that(message).isNotNull();
    assertThat(mistake.remedies()).isNotEmpty();

    for (Mistake.Remedy remedy : mistake.remedies()) {
      Built after = new Project(remedy.apply(mistake.project(), message)).build(Compiler.JAVAC);

      assertWithMessage("after \"%s\"", remedy.words())
          .that(texts(after).stream().filter(text -> matters(text, message)).toList())
          .isEqualTo(remedy.noteStays() ? List.of(message) : List.of());
      assertThat(after.success()).isTrue();
    }
  }

  /**
   * Taking an adapter away from a method rightly puts that method on the list of those passed over.
   */
  private static boolean matters(String text, String complaint) {
    Predicate<String> isTheList =
        Pattern.compile(Mistake.pattern(Message.PASSED_OVER.template()), Pattern.DOTALL)
            .asPredicate();
    return isTheList.test(complaint) || !isTheList.test(text) || !complaint.contains("adapter");
  }

  /** All that follows the first sentence of a message, or a reason's semicolon, is a remedy. */
  @Test
  void everyRemedyInTheCatalogueHasACase() {
    List<Mistake> mistakes = Mistake.all();
    Map<String, String> untried = new TreeMap<>();
    templates()
        .forEach(
            (name, template) -> {
              String[] parts = template.split(name.startsWith("Reason.") ? "; " : "\\.(\\s|%s)", 2);
              String rest = parts.length == 1 ? "" : parts[1].replace('\n', ' ');
              for (String words : tried(name, mistakes)) {
                rest = rest.replace(words, "");
              }
              for (String remark : REMARKS) {
                rest = rest.replace(remark, "");
              }
              if (!rest.replace("%s", "").replaceAll("\\b(or|and)\\b|\\W", "").isEmpty()) {
                untried.put(name, rest);
              }
            });

    assertWithMessage("remedies with no case under remedies/").that(untried).isEmpty();
  }

  private static List<String> tried(String name, List<Mistake> mistakes) {
    return mistakes.stream()
        .filter(mistake -> mistake.name().equals(name))
        .flatMap(mistake -> mistake.remedies().stream())
        .map(Mistake.Remedy::words)
        .sorted(Comparator.comparingInt(String::length).reversed())
        .toList();
  }

  private static Map<String, String> templates() {
    Map<String, String> templates = new TreeMap<>();
    for (Message message : Message.values()) {
      templates.put(message.name(), message.template());
    }
    for (Reason reason : Reason.values()) {
      templates.put("Reason." + reason.name(), reason.template());
    }
    return templates;
  }

  private static List<String> texts(Built built) {
    return built.diagnostics().stream().map(Built.Said::text).toList();
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles everything under bad/ at once, so that no fault may hide another. A line that ends with
 * the name of a {@link Message} must get that error, and no other line any.
 */
class BadSourcesTest {
  private static final Pattern MARK = Pattern.compile("// ([A-Z_]+)$");

  @ParameterizedTest
  @EnumSource
  void eachMistakeGetsOneErrorAtItsLine(Compiler compiler) {
    Built built = Build.of(Fixtures.sources("bad")).classPath(Fixtures.library()).run(compiler);

    assertThat(built.success()).isFalse();
    // ECJ has no position for a package.
    List<String> expected = marks();
    if (compiler == Compiler.ECJ) {
      expected.replaceAll(mark -> mark.replace("package-info.java:1", ":0"));
    }
    assertThat(built.errors().stream().map(BadSourcesTest::label).toList())
        .containsExactlyElementsIn(expected);
    String texts =
        built.errors().stream()
            .map(said -> said.text().replaceAll("\\R *", "\n"))
            .sorted()
            .collect(Collectors.joining("\n\n", "", "\n"));
    Golden.check(compiler, "errors", Map.of("bad.txt", texts));
  }

  private static String label(Built.Said said) {
    String name =
        Stream.of(Message.values())
            .filter(said::is)
            .map(Message::name)
            .findFirst()
            .orElse(said.text());
    return said.file() + ":" + said.line() + " " + name;
  }

  private static List<String> marks() {
    List<String> marks = new ArrayList<>();
    for (Path file : Fixtures.sources("bad")) {
      List<String> lines = Fixtures.io(() -> Files.readAllLines(file));
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(file.getFileName() + ":" + (i + 1) + " " + mark.group(1));
        }
      }
    }
    return marks;
  }
}

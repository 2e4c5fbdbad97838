package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles everything under bad/ at once, so that no fault may hide another. A line that ends with
 * the name of a {@link Message} must get that error, and no other line any.
 */
class BadSourcesTest {

  @ParameterizedTest
  @EnumSource
  void eachMistakeGetsOneErrorAtItsLine(Compiler compiler) {
    Built built = Build.of(Fixtures.sources("bad")).classPath(Fixtures.library()).run(compiler);

    assertThat(built.success()).isFalse();
    // ECJ has no position for a package.
    List<String> expected = Fixtures.marks("bad");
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
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Odd but legal {@link Project}s, each of which gets a wrapper that compiles without a warning. */
class LegalSourcesTest {
  static Stream<Arguments> projects() {
    return Project.casesIn("legal").stream()
        .map(text -> text.split("\n", 2))
        .map(parts -> Named.of(parts[0], parts[1]))
        .flatMap(project -> Stream.of(Compiler.values()).map(each -> Arguments.of(project, each)));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void compiles(String project, Compiler compiler) {
    Built built = new Project(project).build(compiler).succeeded();

    assertThat(built.generated()).hasSize(1);
    assertThat(built.warnings().stream().filter(s -> s.file().endsWith("Thunks.java")).toList())
        .isEmpty();
  }
}

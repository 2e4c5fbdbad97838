package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles everything under good/, and compares the wrappers with those under expected/. */
class GoodSourcesTest {
  private static final Map<Compiler, Built> BUILT = new HashMap<>();

  static synchronized Built built(Compiler compiler) {
    return BUILT.computeIfAbsent(compiler, unused -> build().run(compiler)).succeeded();
  }

  private static Build build() {
    return Build.of(Fixtures.sources("good"))
        .classPath(Fixtures.library(), Fixtures.JSPECIFY)
        .options("-Athunkify.explain=true");
  }

  @ParameterizedTest
  @EnumSource
  void wrappersEqualTheGoldenFiles(Compiler compiler) {
    Golden.check(compiler, "wrappers", built(compiler).generated());
  }

  @ParameterizedTest
  @EnumSource
  void wrappersHaveNoWarnings(Compiler compiler) {
    Built built = built(compiler);
    Set<String> wrappers = new HashSet<>();
    built.generated().keySet().forEach(path -> wrappers.add(path.replaceAll(".*/", "")));
    assertThat(built.warnings().stream().filter(said -> wrappers.contains(said.file())).toList())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyDecisionIsExplained(Compiler compiler) {
    String notes =
        built(compiler).diagnostics().stream()
            .map(Built.Said::text)
            .filter(text -> text.startsWith("[Thunkify]"))
            .map(text -> text.replaceAll("\\R *", "\n  "))
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n", "", "\n"));
    Golden.check(compiler, "notes", Map.of("good.txt", notes));
  }

  @Test
  void carriedCommentsPassDoclint() {
    List<Path> sources = new ArrayList<>(Fixtures.sources("good"));
    sources.addAll(Fixtures.files(built(Compiler.JAVAC).generatedFolder()));
    Built linted =
        Build.of(sources)
            .classPath(Fixtures.library(), Fixtures.JSPECIFY)
            .processors()
            .options("-Xdoclint:all,-missing", "-Xdoclint:missing/protected")
            .run(Compiler.JAVAC)
            .succeeded();
    assertThat(
            linted.warnings().stream()
                .filter(said -> said.file().startsWith("Documented"))
                .toList())
        .isEmpty();
  }

  @Test
  void outputIsTheSameInATurkishLocaleAndInAnyOrderOfFiles() {
    Locale original = Locale.getDefault();
    List<Path> reversed = new ArrayList<>(Fixtures.sources("good"));
    Collections.reverse(reversed);
    Map<String, String> expected = built(Compiler.JAVAC).generated();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Build other =
          Build.of(reversed).classPath(Fixtures.library(), Fixtures.JSPECIFY).options("-proc:only");
      assertThat(other.run(Compiler.JAVAC).succeeded().generated()).isEqualTo(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oddDeclarationsGetWrappersThatCompile(Compiler compiler) {
    Built built = Build.of(Fixtures.sources("odd")).run(compiler).succeeded();

    assertThat(built.generated()).hasSize(26);
    if (compiler == Compiler.JAVAC) {
      assertThat(
              built.warnings().stream()
                  .filter(said -> said.file().endsWith("Thunks.java"))
                  .toList())
          .isEmpty();
    }
  }
}

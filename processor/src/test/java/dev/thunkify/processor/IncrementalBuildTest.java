package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.round.WrapperAnnotationClaimer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Builds as Gradle does: into a folder that is on the class path, from the files that changed, and
 * with the names of the other annotated classes whose wrappers are due.
 */
class IncrementalBuildTest {
  private static final String HEAD = "package p; import dev.thunkify.*;\n";
  private static final String API =
      HEAD
          + """
          interface Api {
            interface Page { void done(String text, int total, Exception error); }
            void page(int number, Page done);
          }
          """;
  private static final String FIRST = HEAD + "@Thunkify(of = Api.class) class First {}";
  private static final String SECOND = FIRST.replace("First", "Second");

  private final Path classes = Fixtures.newFolder();

  private Tool javac(Path output, Object... inputs) {
    String processors =
        ThunkifyProcessor.class.getName() + "," + WrapperAnnotationClaimer.class.getName();
    return Tool.run(
        "javac",
        List.of("-Xlint:all,-processing", "-Werror", "-parameters", "-processor", processors),
        List.of("-processorpath", System.getProperty("java.class.path")),
        List.of("-cp", Tool.path(Fixtures.RUNTIME, classes), "-d", output),
        List.of("-s", Fixtures.newFolder()),
        List.of(inputs));
  }

  private static Path onPackage() throws Exception {
    return Files.writeString(
        Fixtures.newFolder().resolve("package-info.java"),
        "@dev.thunkify.Thunkify(of = Api.class) package p;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.First", "p.package-info"})
  void aWrapperFromClassFilesKeepsItsCallers(String annotated) throws Exception {
    Path origin = annotated.equals("p.First") ? Fixtures.source(FIRST) : onPackage();
    // javac takes no package by name, so Gradle compiles that file again.
    Object again = annotated.equals("p.First") ? annotated : origin;
    Path caller =
        Fixtures.source(
            HEAD + "class Caller { int n(ApiThunks api) { return api.page(1).join().total(); } }");
    javac(classes, Fixtures.source(API), origin, caller).succeeded();
    Path wrapper = classes.resolve("p/ApiThunks.class");
    Files.delete(wrapper);
    Files.delete(classes.resolve("p/ApiThunks$PageResult.class"));

    assertThat(javac(classes, caller, again).succeeded().output()).isEmpty();
    assertThat(Files.exists(wrapper)).isTrue();
    assertThat(javac(classes, caller, again).succeeded().output()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.First", "p.package-info"})
  void aSecondAnnotationCannotOverwriteAWrapper(String first) throws Exception {
    Path origin = first.equals("p.First") ? Fixtures.source(FIRST) : onPackage();
    javac(classes, Fixtures.source(API), origin).succeeded();

    Tool second = javac(classes, Fixtures.source(SECOND));

    assertThat(second.output())
        .contains("Second.java:2: error: [Thunkify] This wrapper would overwrite");
    assertThat(second.output()).contains(first);
    assertThat(second.output()).contains("1 error");
  }

  @Test
  void anAnnotationMayMove() {
    javac(classes, Fixtures.source(API), Fixtures.source(FIRST)).succeeded();
    Path bare = Fixtures.source("package p; class First {}");

    assertThat(javac(classes, bare, Fixtures.source(SECOND)).succeeded().output()).isEmpty();
  }

  @Test
  void anAnnotatedClassMayBeRenamed() throws Exception {
    javac(classes, Fixtures.source(API), Fixtures.source(FIRST)).succeeded();
    Files.delete(classes.resolve("p/First.class"));

    assertThat(javac(classes, Fixtures.source(SECOND)).succeeded().output()).isEmpty();
  }

  @Test
  void hidingTheWrapperOfAnotherSourceSetIsOnlyNoted() {
    javac(classes, Fixtures.source(API), Fixtures.source(FIRST)).succeeded();

    Tool tests = javac(Fixtures.newFolder(), Fixtures.source(SECOND)).succeeded();

    assertThat(tests.output()).contains("Note: [Thunkify] This wrapper hides p.ApiThunks");
  }
}

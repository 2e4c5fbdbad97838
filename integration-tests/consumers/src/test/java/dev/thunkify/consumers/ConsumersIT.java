package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the projects under {@code src/it} built, with the installed runtime and no flags. */
class ConsumersIT {
  private static final Path ROOT = Path.of(System.getProperty("consumers.directory"));
  private static final String VERSION = System.getProperty("thunkify.version");
  private static final Path RUNTIME =
      ROOT.resolve("repository/dev/thunkify/thunkify-runtime")
          .resolve(VERSION)
          .resolve("thunkify-runtime-" + VERSION + ".jar");

  @TempDir Path folder;

  @Test
  void theReadmesSnippetIsAllThatANewProjectNeeds() throws Exception {
    assertThat(run(built("readme", "classes"))).isEqualTo("value of a");
    assertThat(Files.readString(built("readme", "../pom.xml"))).contains(VERSION);
  }

  @Test
  void theReadmesSnippetMakesADroppedThunkAnError() throws Exception {
    assertThat(Files.readString(built("readme", "../build.log")))
        .containsMatch("ERROR.*Forgotten.java:\\[5,.*The thunk from StoreThunks.get is dropped");
  }

  @Test
  void aDroppedThunkIsANoteBesideErrorProneLombokAndTestLibraries() throws Exception {
    List<String> log = Files.readAllLines(built("forgotten", "../build.log"));
    List<String> ours = log.stream().filter(line -> line.contains("[Thunkify]")).toList();

    assertThat(ours).hasSize(1);
    assertThat(ours.get(0)).containsMatch("INFO.*Main.java:\\[18,.*from Main.greet is dropped");
    assertThat(String.join("\n", log)).containsMatch("Main.java:\\[19,.*DeadException");
    assertThat(run(built("forgotten", "classes"))).isEqualTo("hello, Lombok");
  }

  @Test
  void aModuleRequiresOnlyThunkify() throws Exception {
    String modules = pathOf(built("modular", "classes"));

    assertThat(java("--module-path", modules, "--module", "example/example.Main"))
        .isEqualTo("value of modular");
  }

  @Test
  void anApplicationUsesShippedWrappersWithoutTheProcessor() throws Exception {
    Path application = built("shipped/application", "classes");

    assertThat(run(application, built("shipped/library", "library-1.jar")))
        .isEqualTo("value of shipped");
    assertThat(namesUnder(application)).containsExactly("Main.class");
  }

  @Test
  void worksBesideAutoValueLombokAndAnotherJavaPoet() throws Exception {
    assertThat(run(built("other-processors", "classes"))).isEqualTo("Book{title=All about thunks}");
  }

  @Test
  void aRebuildLeavesNoStaleWrapper() throws Exception {
    Path generated = built("rebuild", "generated-sources/annotations");

    assertThat(run(built("rebuild", "classes"))).isEqualTo("7");
    assertThat(namesUnder(generated)).containsExactly("StoreThunks.java");
    assertThat(Files.readString(generated.resolve("example/StoreThunks.java")))
        .doesNotContain("Thunk<String> get(");
    assertThat(namesUnder(built("rebuild", "classes"))).doesNotContain("ClockThunks.class");
  }

  @Test
  void plainJavacNeedsOnlyTheTwoJars() throws Exception {
    assertThat(run(built("javac", "classes"))).isEqualTo("value of javac");
  }

  private static Path built(String project, String output) {
    return ROOT.resolve("projects").resolve(project).resolve("target").resolve(output);
  }

  private static List<String> namesUnder(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(Files::isRegularFile).map(file -> file.toFile().getName()).toList();
    }
  }

  private static String pathOf(Path... entries) {
    Stream<Path> all = Stream.concat(Stream.of(RUNTIME), Stream.of(entries));
    return String.join(File.pathSeparator, all.map(Path::toString).toList());
  }

  private String run(Path... classPath) throws Exception {
    return java("-cp", pathOf(classPath), "example.Main");
  }

  private String java(String... arguments) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder command = new ProcessBuilder(System.getProperty("java.home") + "/bin/java");
    command.command().addAll(List.of(arguments));
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertWithMessage("the program ended").that(process.waitFor(1, MINUTES)).isTrue();
      assertWithMessage("%s", Files.readString(err)).that(process.exitValue()).isEqualTo(0);
      return Files.readString(out).strip();
    } finally {
      process.destroyForcibly();
    }
  }
}

package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.consumers.Installed.RUNTIME;
import static dev.thunkify.consumers.Installed.VERSION;
import static dev.thunkify.consumers.Installed.built;
import static dev.thunkify.consumers.Programs.java;
import static dev.thunkify.consumers.Programs.pathOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs what the projects under {@code src/it} built, with the installed runtime and no flags. */
class ConsumersIT {
  @Test
  void theManualsMavenBlockIsAllThatANewProjectNeeds() throws Exception {
    assertThat(run(built("getting-started", "classes"))).isEqualTo("Hello, thunks");
    assertThat(
            java("-cp", pathOf(RUNTIME, built("getting-started", "classes")), "example.Lookups")
                .output())
        .isEqualTo("value of value of a, value of b");
    assertThat(Files.readString(built("getting-started", "../pom.xml"))).contains(VERSION);
  }

  @Test
  void theManualsMavenBlockMakesADroppedThunkAnError() throws Exception {
    assertThat(Files.readString(built("getting-started", "../build.log")))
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
    String modules = pathOf(RUNTIME, built("modular", "classes"));

    assertThat(java("--module-path", modules, "--module", "example/example.Main").output())
        .isEqualTo("value of modular");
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

  private static List<String> namesUnder(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(Files::isRegularFile).map(file -> file.toFile().getName()).toList();
    }
  }

  private static String run(Path classes) throws Exception {
    return java("-cp", pathOf(RUNTIME, classes), "example.Main").output();
  }
}

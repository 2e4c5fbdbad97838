package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Tests the jar that users get. */
class ShadedJarIT {
  private static final Path JAR = Path.of(System.getProperty("processor.jar"));

  @Test
  void holdsNothingButItsOwnPackageAndItsNotices() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<String> names =
          jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();

      assertThat(names)
          .containsAtLeast(
              "META-INF/LICENSE",
              "META-INF/NOTICE",
              "META-INF/LICENSE-commonmark",
              "dev/thunkify/processor/shaded/javapoet/JavaFile.class");
      assertThat(
              names.stream()
                  .filter(name -> !name.matches("(META-INF|dev/thunkify/processor)/.*"))
                  .toList())
          .isEmpty();
    }
  }

  @Test
  void isAllThatJavacNeedsOnItsProcessorPath() throws Exception {
    Path out = javac("-cp", Fixtures.sources("good/basics"));

    String wrapper = "good/basics/StoreThunks.java";
    assertThat(Files.readString(out.resolve(wrapper)))
        .isEqualTo(
            Files.readString(Fixtures.RESOURCES.resolve("expected/wrappers").resolve(wrapper)));
  }

  @Test
  @EnabledForJreRange(minVersion = 23)
  void readsMarkdownWithItsOwnCopyOfTheParser() throws Exception {
    Path out = javac("-cp", Fixtures.sources("markdown"));

    assertThat(Files.readString(out.resolve("markdown/JobsThunks.java")))
        .contains("<b>HTML</b> &amp; an escaped *star*");
  }

  @Test
  void givesNoWarningInAModuleThatExportsItsWrappers() throws Exception {
    Path folder = Fixtures.newFolder();
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "module m { requires dev.thunkify; exports p; }");
    Path api =
        Fixtures.source(
            """
            package p;
            @dev.thunkify.Thunkify
            public interface Api {
              void flush(@dev.thunkify.Thunkify.Completion Runnable done);
            }
            """);

    Path out = javac("--module-path", List.of(module, api));

    assertThat(Files.exists(out.resolve("p/ApiThunks.class"))).isTrue();
  }

  /** Runs the JDK's javac, which must say nothing, and gives its output folder. */
  private static Path javac(String runtimeOption, List<Path> sources) throws Exception {
    Path out = Fixtures.newFolder();
    Tool javac =
        Tool.launch(
            Path.of("."),
            "javac",
            List.of("-Xlint:all", "-Werror", "-d", out),
            List.of(runtimeOption, Fixtures.RUNTIME, "-processorpath", JAR),
            sources);
    assertThat(javac.succeeded().output()).isEmpty();
    return out;
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.internal.compiler.batch.Main;
import org.junit.jupiter.api.Test;

/** The plugin in the jar that users get, under compilers that are started as users start them. */
class PluginInJarIT {
  private static final String JAR = System.getProperty("processor.jar");
  private static final String RUNTIME = Fixtures.RUNTIME.toString();

  @Test
  void plainJavacSaysWhatTheManualQuotes() throws Exception {
    String said =
        compile("javac", "-Xlint:all", "-Werror", "-cp", RUNTIME, "-processorpath", JAR)
            .replace(System.lineSeparator(), "\n");

    assertThat(Files.readString(Path.of("..", "docs", "debugging.md")))
        .contains("```text\n" + said + "```");
  }

  @Test
  void ecjPassesOverThePluginEvenWithoutJavacsModule() throws Exception {
    String ecj = Fixtures.locate(Main.class) + File.pathSeparator + JAR;
    String[] command = {
      "--limit-modules",
      "java.se",
      "-cp",
      ecj,
      Main.class.getName(),
      "-17",
      "-nowarn",
      "-cp",
      RUNTIME
    };

    assertThat(compile("java", command)).isEmpty();
  }

  /** Compiles the manual's example, which must succeed, and gives what was printed. */
  private static String compile(String tool, String... arguments) throws Exception {
    Path folder = Fixtures.newFolder();
    Files.copy(
        Fixtures.RESOURCES.resolve("debugging/Forgotten.java"), folder.resolve("Forgotten.java"));
    Files.writeString(
        folder.resolve("Store.java"),
        """
        import dev.thunkify.*;
        @Thunkify interface Store { void put(String key, Callback<Void> callback); }
        """);
    return Tool.launch(
            folder, tool, List.of(arguments), "-d", "classes", "Forgotten.java", "Store.java")
        .succeeded()
        .output();
  }
}

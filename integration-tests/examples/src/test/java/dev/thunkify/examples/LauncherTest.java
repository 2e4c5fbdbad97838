package dev.thunkify.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the examples as their commands do, in a JVM that they may end. */
class LauncherTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "-Dexample=generators, 0, returns caught disk full",
    "-Dexample=driver, 0, done",
    "-Dexample=events, 0, lines.",
    "-Dexample=tour, 1, 'Choose fetch, events, generators, driver or web.'",
    "-Durls=missing.txt, 1, missing.txt: no such file"
  })
  void endsWithItsStatus(String property, int status, String end) throws Exception {
    Process example = launch(property);

    assertThat(outputOf(example)).endsWith(end);
    assertThat(example.waitFor()).isEqualTo(status);
  }

  @Test
  void theWebAppNamesAPortThatItCannotUse() throws Exception {
    Process example = launch("-Dexample=web", "-Dport=eighty");

    assertThat(outputOf(example)).contains("Cannot listen on port eighty");
    assertThat(example.waitFor()).isEqualTo(1);
  }

  private Process launch(String... properties) throws IOException {
    ProcessBuilder java = new ProcessBuilder(System.getProperty("java.home") + "/bin/java");
    java.command().addAll(List.of(properties));
    java.command()
        .addAll(List.of("-cp", System.getProperty("java.class.path"), Launcher.class.getName()));
    return java.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private static String outputOf(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }
}

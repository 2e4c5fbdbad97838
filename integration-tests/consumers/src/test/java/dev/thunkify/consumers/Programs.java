package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs other processes, and leaves none behind. */
final class Programs {
  private Programs() {}

  /** How a process ended, and what it printed to each stream. */
  record Exit(int status, String out, String err) {
    /** Gives the standard output of a process that must have succeeded. */
    String output() {
      assertWithMessage("%s\n%s", out, err).that(status).isEqualTo(0);
      return out.strip();
    }
  }

  static Exit java(String... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder(System.getProperty("java.home") + "/bin/java");
    command.command().addAll(List.of(arguments));
    return run(command);
  }

  static Exit run(ProcessBuilder command) throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertWithMessage("%s ended", command.command()).that(process.waitFor(10, MINUTES)).isTrue();
      return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Joins the entries of a class path or a module path. */
  static String pathOf(Path... entries) {
    return String.join(File.pathSeparator, Stream.of(entries).map(Path::toString).toList());
  }

  /** Gives the jar or the folder from which this JVM loaded a class. */
  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}

package dev.thunkify.consumers;

import dev.thunkify.consumers.Programs.Exit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Gradle build in a folder of its own. It is offline, takes Thunkify from the installed jars, and
 * leaves no daemon and nothing in the user's home.
 */
record Gradle(Path program, Path root) {
  static Optional<Path> onThePath() {
    String name = File.separatorChar == '\\' ? "gradle.bat" : "gradle";
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  /** Copies a folder of a project under {@code src/it} into this build. */
  void copy(String from, String to) throws IOException {
    Path source = Repository.project(from);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(to + "/" + source.relativize(file), Files.readString(file));
      }
    }
  }

  Exit run(String... arguments) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
            program.toString(),
            "--offline",
            "--no-daemon",
            "--no-scan",
            "--no-watch-fs",
            "--console=plain",
            "--warning-mode=fail",
            "--gradle-user-home=" + root.resolve("home"),
            "-Dmaven.repo.local=" + Installed.REPOSITORY,
            "-Dorg.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Programs.run(command.directory(root.toFile()));
  }
}

package dev.thunkify.consumers;

import java.nio.file.Path;

/** What the build has put on disk before the tests named {@code *IT} run. */
final class Installed {
  private static final Path ROOT = Path.of(System.getProperty("consumers.directory"));

  static final String VERSION = System.getProperty("thunkify.version");

  /** A local Maven repository that holds the two jars of this build. */
  static final Path REPOSITORY = ROOT.resolve("repository");

  static final Path RUNTIME = jar("thunkify-runtime");
  static final Path PROCESSOR = jar("thunkify-processor");

  private Installed() {}

  /** Gives a file or folder that Maven wrote for one of the projects under {@code src/it}. */
  static Path built(String project, String output) {
    return ROOT.resolve("projects").resolve(project).resolve("target").resolve(output);
  }

  private static Path jar(String artifact) {
    return REPOSITORY.resolve(
        Path.of("dev", "thunkify", artifact, VERSION, artifact + "-" + VERSION + ".jar"));
  }
}

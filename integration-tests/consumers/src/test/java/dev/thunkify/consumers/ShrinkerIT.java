package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.consumers.Programs.Exit;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** Runs a program that ProGuard has shrunk, optimized and obfuscated together with the runtime. */
class ShrinkerIT {
  private static final String RULES = "META-INF/proguard/thunkify-runtime.pro";

  @TempDir static Path folder;
  private static Path program;
  private static Path jdk;

  @BeforeAll
  static void compileTheProgram() throws IOException {
    program = Sources.of("shrunk").jar(folder);
    jdk = copyOfJavaBase();
  }

  @Test
  void theRulesInTheJarAreAllThatTheRuntimeNeeds() throws Exception {
    Path shrunk;
    try (FileSystem runtime = FileSystems.newFileSystem(Installed.RUNTIME)) {
      shrunk = shrink("with-rules.jar", Files.readString(runtime.getPath(RULES)));
    }

    assertThat(run(shrunk).output().lines().toList())
        .containsExactly("ada [sensor, sensor]", "timed out", "7", "[1, 2]", "a")
        .inOrder();
    try (FileSystem jar = FileSystems.newFileSystem(shrunk)) {
      assertThat(Files.exists(jar.getPath("dev/thunkify/middleware/Middleware.class"))).isFalse();
      assertThat(Files.exists(jar.getPath("example/SensorThunks.class"))).isFalse();
    }
    assertThat(Repository.page("shrinking.md")).contains(RULES);
  }

  @Test
  void theProgramFailsWithoutTheRules() throws Exception {
    Exit exit = run(shrink("without-rules.jar", "-dontwarn\n-dontnote\n-dontoptimize"));

    assertThat(exit.status()).isEqualTo(1);
    assertThat(exit.err()).containsMatch("NoSuchField|NoClassDefFound");
  }

  private static Exit run(Path jar) throws Exception {
    return Programs.java("-cp", jar.toString(), "example.Main");
  }

  private static Path shrink(String name, String rules) throws Exception {
    Path shrunk = folder.resolve(name);
    String options =
        """
        -injars '%s'(**.class)
        -injars '%s'
        -injars '%s'(!module-info.class)
        -outjars '%s'
        -libraryjars '%s'
        -keep class example.Main { public static void main(java.lang.String[]); }
        """
            .formatted(
                program,
                Repository.project("shrunk/src/main/resources"),
                Installed.RUNTIME,
                shrunk,
                jdk);
    Configuration configuration = new Configuration();
    try (ConfigurationParser parser =
        new ConfigurationParser(options + rules, name, folder.toFile(), System.getProperties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    return shrunk;
  }

  /** ProGuard reads the JDK from files, and not every JDK has a jmods folder. */
  private static Path copyOfJavaBase() throws IOException {
    Path base = Path.of(URI.create("jrt:/java.base"));
    Path copy = folder.resolve("java.base");
    try (Stream<Path> files = Files.walk(base.resolve("java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(base.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    return copy;
  }
}

package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;

import dev.thunkify.consumers.Programs.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's Gradle blocks, word for word, with the {@code gradle} on the path.
 *
 * <p>Gradle is slow to start, so all projects share one build, which runs twice. The first run
 * tests an application and publishes a library. The second run rebuilds the application after one
 * edit, and runs a consumer of the published library.
 */
class GradleIT {
  private static final String GENERATED =
      "application/build/generated/sources/annotationProcessor/java/main/example/";
  private static final String UNRELATED_WRAPPER = GENERATED + "AsynchronousFileChannelThunks.java";

  @TempDir static Path root;
  private static String firstRun;
  private static FileTime unrelatedWrapperWritten;
  private static Exit secondRun;

  @BeforeAll
  @Timeout(value = 20, unit = MINUTES)
  static void buildTwice() throws Exception {
    Gradle gradle = new Gradle(findGradle(), root);
    String snippet = String.join("\n", Repository.blocks("getting-started.md", "kts"));
    gradle.write("settings.gradle.kts", "include(\"application\", \"library\", \"consumer\")");
    writeApplication(gradle, snippet);
    writeLibrary(gradle, snippet);
    writeConsumer(gradle, snippet);

    firstRun =
        gradle
            .run(
                ":application:test",
                ":application:otherClasses",
                ":application:run",
                ":library:publish")
            .output();
    unrelatedWrapperWritten = Files.getLastModifiedTime(root.resolve(UNRELATED_WRAPPER));

    String store = "application/src/main/java/example/Store.java";
    gradle.write(
        store,
        Files.readString(root.resolve(store))
            .replace(
                "  void get(", "  default void size(Callback<Long> callback) {}\n  void get("));
    secondRun =
        gradle.run(
            "--info",
            "--continue",
            ":application:classes",
            ":consumer:run",
            ":consumer:testClasses");
  }

  private static Path findGradle() {
    Optional<Path> gradle = Gradle.onThePath();
    if (gradle.isEmpty()) {
      String message = "The Gradle builds are not tested, because gradle is not on the path.";
      assertWithMessage(message).that(Boolean.getBoolean("gradle.required")).isFalse();
      System.out.println(message);
      Assumptions.abort(message);
    }
    return gradle.orElseThrow();
  }

  private static void writeApplication(Gradle gradle, String snippet) throws IOException {
    gradle.copy("getting-started/src/main", "application/src/main");
    gradle.copy("gradle-application/src", "application/src");
    gradle.write(
        "application/build.gradle.kts",
        """
        plugins { application }
        %s
        application { mainClass = "example.Main" }
        sourceSets.create("other")
        dependencies { testImplementation(files(%s)) }
        tasks.test { useJUnitPlatform() }
        """
            .formatted(snippet, junitJars()));
  }

  private static void writeLibrary(Gradle gradle, String snippet) throws IOException {
    gradle.copy("shipped/library/src", "library/src");
    gradle.write(
        "library/build.gradle.kts",
        """
        plugins { `java-library`; `maven-publish` }
        %s
        %s
        group = "example"
        version = "1"
        publishing {
            publications.create<MavenPublication>("library") { from(components["java"]) }
            repositories.maven(uri("../published"))
        }
        """
            .formatted(snippet, String.join("\n", Repository.blocks("library-authors.md", "kts"))));
  }

  /** The consumer does not name the runtime. It must get the runtime through the library. */
  private static void writeConsumer(Gradle gradle, String snippet) throws IOException {
    gradle.copy("shipped/application/src", "consumer/src");
    String withoutRuntime = snippet.replaceAll(".*thunkify-runtime.*", "");
    gradle.write(
        "consumer/build.gradle.kts",
        """
        plugins { application }
        repositories { maven(uri("../published")) }
        %s
        dependencies { implementation("example:library:1") }
        application { mainModule = "example"; mainClass = "example.Main" }
        """
            .formatted(withoutRuntime));
  }

  private static String junitJars() {
    return Stream.of(
            Test.class,
            org.junit.jupiter.engine.JupiterTestEngine.class,
            org.junit.platform.commons.JUnitException.class,
            org.junit.platform.engine.TestEngine.class,
            org.junit.platform.launcher.Launcher.class,
            org.apiguardian.api.API.class,
            org.opentest4j.AssertionFailedError.class)
        .map(type -> "uri(\"" + Programs.locationOf(type).toUri() + "\")")
        .collect(joining(", "));
  }

  @Test
  void anApplicationRunsAndSoDoItsTests() throws Exception {
    assertThat(firstRun).contains("Hello, thunks");
    assertThat(
            Files.readString(
                root.resolve("application/build/test-results/test/TEST-example.StoreTest.xml")))
        .contains("tests=\"2\" skipped=\"0\" failures=\"0\" errors=\"0\"");
  }

  @Test
  void anotherSourceSetCompilesToo() {
    assertThat(firstRun).containsMatch("(?m)^> Task :application:compileOtherJava$");
  }

  @Test
  void anEditRewritesOnlyItsOwnWrapper() throws Exception {
    assertThat(secondRun.out()).contains("Incremental compilation of");
    assertThat(Files.readString(root.resolve(GENERATED + "StoreThunks.java")))
        .contains("Thunk<Long> size()");
    assertThat(Files.getLastModifiedTime(root.resolve(UNRELATED_WRAPPER)))
        .isEqualTo(unrelatedWrapperWritten);
  }

  @Test
  void aLibraryPublishesItsWrappersInTheSourcesAndJavadocJars() throws Exception {
    ShippedLibraryIT.assertHasTheWrappers(root.resolve("published/example/library/1"));
  }

  @Test
  void aConsumerGetsTheRuntimeThroughTheLibrary() {
    assertThat(secondRun.out().lines().toList())
        .containsAtLeastElementsIn(ShippedLibraryIT.OUTPUT)
        .inOrder();
  }

  @Test
  void aConsumersDroppedThunkIsTheOnlyError() {
    assertThat(secondRun.err())
        .containsMatch("Forgotten.java:7: error: .*TopicThunks.send is dropped");
    assertThat(secondRun.out().lines().filter(line -> line.endsWith(" FAILED")).toList())
        .containsExactly("> Task :consumer:compileTestJava FAILED");
  }
}

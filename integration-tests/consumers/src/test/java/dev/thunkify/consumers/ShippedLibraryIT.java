package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.consumers.Installed.RUNTIME;
import static dev.thunkify.consumers.Installed.built;
import static dev.thunkify.consumers.Programs.java;
import static dev.thunkify.consumers.Programs.pathOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Checks the library of docs/library-authors.md and its consumer, as Maven built them. */
class ShippedLibraryIT {
  /** What the consumer prints. The last line comes from {@code discard}. */
  static final List<String> OUTPUT =
      List.of(
          "stored at 0", "logged out", "refused: the message is empty", "timed out", "logged out");

  private static final Path LIBRARY = built("shipped/library", "library-1.jar");
  private static final Path APPLICATION = built("shipped/application", "classes");

  @Test
  void aConsumerUsesTheWholeApiWithoutTheProcessor() throws Exception {
    String output = java("-cp", pathOf(RUNTIME, LIBRARY, APPLICATION), "example.Main").output();

    assertThat(output.lines().toList()).isEqualTo(OUTPUT);
    assertThat(APPLICATION.resolve("example").toFile().list())
        .asList()
        .containsExactly("Main.class");
  }

  @Test
  void aConsumersModuleRequiresOnlyTheLibrary() throws Exception {
    String modules = pathOf(RUNTIME, LIBRARY, APPLICATION);

    assertThat(
            java("--module-path", modules, "--module", "example/example.Main")
                .output()
                .lines()
                .toList())
        .isEqualTo(OUTPUT);
  }

  @Test
  void theProcessorsJarFindsAConsumersDroppedThunk() throws Exception {
    assertThat(Files.readString(built("shipped", "../build.log").normalize()))
        .containsMatch("Forgotten.java:\\[7,.*TopicThunks.send is dropped");
  }

  @Test
  void theSourcesAndJavadocJarsHaveTheWrappers() throws Exception {
    assertHasTheWrappers(LIBRARY.getParent());
  }

  @Test
  void thePageQuotesTheLibrarysPom() throws Exception {
    String pom = Files.readString(Repository.project("shipped/library/pom.xml"));

    for (String block : Repository.blocks("library-authors.md", "xml")) {
      assertThat(pom.replaceAll("\\s", "")).contains(block.replaceAll("\\s", ""));
    }
  }

  static void assertHasTheWrappers(Path jars) throws IOException {
    assertThat(entriesOf(jars.resolve("library-1-sources.jar")))
        .containsAtLeast("example/broker/Topic.java", "example/broker/TopicThunks.java");
    assertThat(entriesOf(jars.resolve("library-1-javadoc.jar")))
        .contains("example.broker/example/broker/TopicThunks.html");
  }

  private static List<String> entriesOf(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}

package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The tracked files that these tests read: the manual, and the projects under {@code src/it}. */
final class Repository {
  private static final Path ROOT = Path.of(System.getProperty("repository.root"));

  private Repository() {}

  static Path project(String path) {
    return ROOT.resolve("integration-tests/consumers/src/it").resolve(path);
  }

  static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve("docs").resolve(name));
  }

  /** Gives the code blocks that a page has in one language. There must be at least one. */
  static List<String> blocks(String name, String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
            .matcher(page(name))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertWithMessage("the %s blocks of %s", language, name).that(blocks).isNotEmpty();
    return blocks;
  }
}

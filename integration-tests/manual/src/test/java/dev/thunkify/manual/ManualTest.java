package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks this repository's own pages. */
class ManualTest {
  private final Manual manual = new Manual(Path.of(System.getProperty("repository.root")));

  @Test
  void findsThePages() {
    assertThat(manual.pages())
        .containsAtLeast("README.md", "docs/recipes.md", "docs/recipes/grpc.md");
  }

  @Test
  void theTablesOfRecipesLinkToEveryRecipe() throws IOException {
    List<String> linked =
        manual.read("docs/recipes.md").links().stream()
            .map(link -> "docs/" + link.text().replaceAll("#.*", ""))
            .toList();

    assertThat(linked)
        .containsAtLeastElementsIn(
            manual.pages().stream().filter(page -> page.startsWith("docs/recipes/")).toList());
  }

  @Test
  void everyJavaBlockIsAnExcerptOfSource() throws IOException {
    assertWithMessage("Java blocks that match no source")
        .that(String.join("\n", manual.blocksThatAreNoExcerpt()))
        .isEmpty();
  }

  @Test
  void everyRelativeLinkResolves() throws IOException {
    assertWithMessage("Broken links").that(String.join("\n", manual.brokenLinks())).isEmpty();
  }
}

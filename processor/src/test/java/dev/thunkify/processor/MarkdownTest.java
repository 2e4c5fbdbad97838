package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Has {@code javadoc} show Markdown comments and their copies in a wrapper, and compares. */
@EnabledForJreRange(minVersion = 23)
class MarkdownTest {
  private static final List<Path> SOURCES = Fixtures.sources("markdown");
  private static String api;
  private static String view;

  @BeforeAll
  static void runJavadoc() throws Exception {
    Built built = Build.of(SOURCES).options("-proc:only").run(Compiler.JAVAC).succeeded();
    Path out = Fixtures.newFolder();
    Tool.run(
            "javadoc",
            List.of("-quiet", "-Werror", "-Xdoclint:all,-missing", "-noindex", "-notree"),
            List.of("-encoding", "UTF-8", "-cp", Fixtures.RUNTIME, "-d", out),
            SOURCES,
            Fixtures.files(built.generatedFolder()))
        .succeeded();
    api = Files.readString(out.resolve("markdown/Jobs.html"));
    view = Files.readString(out.resolve("markdown/JobsThunks.html"));
  }

  @Test
  void showsEachMethodAsTheOriginalDoes() {
    for (String method : List.of("code", "lists", "links", "tags", "inherited")) {
      assertThat(detail(view, method)).isEqualTo(detail(api, method));
    }
  }

  @Test
  void keepsCodeListsAndLinks() {
    assertThat(detail(view, "code"))
        .contains("<pre><code class=\"language-java\">@Override public");
    assertThat(detail(view, "lists")).contains("<li>two<ol><li>nested</li></ol></li>");
    assertThat(detail(view, "links")).contains("String.html#length()");
  }

  @Test
  void ranksTheHeadingsOfATypeHigher() {
    assertThat(view).containsMatch("<h2[^>]*>Overview");
  }

  @Test
  void closesTheGapsBetweenLevelsOfHeadings() {
    assertThat(detail(view, "headings")).contains("<h4>First</h4><h5>Inner</h5><h4>Second</h4>");
  }

  /** The description and tags of a method's callback form, less what no reader can see. */
  private static String detail(String page, String method) {
    var section =
        Pattern.compile(
                "(?s)<section class=\"detail\" id=\""
                    + method
                    + "\\([^\"]*Callback\\)\">.*?(<div class=\"block\">.*?)</section>")
            .matcher(page);
    assertThat(section.find()).isTrue();
    return section
        .group(1)
        .replaceAll("(?s)<dt>Specified by:</dt>.*?</dd>", "")
        .replaceAll("</?p>|<caption.*?</caption>| id=\"[^\"]*\"|Jobs\\.(html)?", "")
        .replace(" />", "/>")
        .replace("&#64;", "@")
        .replace("&#47;", "/")
        .replace("&#92;", "\\")
        .replace("&#123;", "{")
        .replace("&#125;", "}")
        .replaceAll("\\s+", " ")
        .replaceAll(" ?(<[^>]*>) ?", "$1");
  }
}

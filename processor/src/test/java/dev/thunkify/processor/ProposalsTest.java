package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pastes what the processor proposes, compiles again, and runs the new form. A case under
 * proposals/ is a {@link Project} with a class Api, and then lines "&gt; CALL gives OUTCOME".
 */
class ProposalsTest {
  private static final Pattern SHAPE = Pattern.compile("@Thunkify\\.Shape\\(.*");
  private static final Pattern MEMBER =
      Pattern.compile("write ((?:events|only) = .*?) in @Thunkify");
  private static final Pattern ANNOTATION = Pattern.compile("@Thunkify(?:\\((.*?)\\))? class Api");

  static Stream<Named<String>> cases() {
    return Project.casesIn("proposals").stream()
        .map(text -> text.split("\n", 2))
        .map(parts -> Named.of(parts[0], parts[1]));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void pastedProposalGivesAFormThatEndsWithTheOutcome(String text) throws Exception {
    List<String> parts = List.of(text.split("(?m)^> ", -1));
    List<String[]> runs =
        parts.stream().skip(1).map(run -> run.strip().split(" gives ", 2)).toList();
    String mended = paste(said(parts.get(0)), parts.get(0));

    Built built = new Project(mended + runner(runs)).build(Compiler.JAVAC).succeeded();

    assertThat(
            built.diagnostics().stream()
                .map(Built.Said::text)
                .filter(t -> t.contains("[Thunkify]"))
                .toList())
        .isEmpty();
    Object outcomes = built.load("p.Runner").getMethod("run").invoke(null);
    assertThat(outcomes).isEqualTo(runs.stream().map(run -> run[1]).toList());
  }

  @Test
  void proposalNamesTheMethodThatStartsTheWork() {
    String said =
        said(
            """
            interface Ack { void onSuccess(); void onError(int code); }
            interface Request { void send(); }
            @Thunkify interface Api { Request aRequest(Ack ack); void publish(Ack ack); }
            """);

    assertThat(said).contains("failure = \"onError\", methods = \"publish\")");
    assertThat(said).containsMatch("aRequest\\(Ack\\): .*\\s+The method seems to prepare a call");
  }

  @Test
  void twoFunctionsThatNoShapeCanJoinGetAnOutlineEach() {
    String said =
        said(
            """
            interface Reply { void onReply(String body); }
            interface ErrorListener { void onError(int status); }
            @Thunkify interface Api { void get(Reply reply, ErrorListener failed); }
            """);

    assertThat(said).contains("static Reply adapt(");
    assertThat(said).contains("static ErrorListener adapt2(");
    assertThat(said).doesNotContain("@Thunkify.Shape");
  }

  @Test
  void functionThatIsNamedForFailuresIsNeverProposedForSuccess() {
    String said =
        said("@Thunkify interface Api { void get(Consumer<String> ok, IntConsumer errorCode); }");

    assertThat(said).contains("IntConsumer adapt2(");
    assertThat(said).doesNotContain("@Thunkify.Shape");
  }

  private static String said(String project) {
    return new Project(project)
        .build(Compiler.JAVAC).diagnostics().stream()
            .map(Built.Said::text)
            .collect(Collectors.joining("\n"));
  }

  /** Does what the first proposal says. */
  private static String paste(String said, String project) {
    String first = said.split("\n\\s*- ", -1).length > 1 ? said.split("\n\\s*- ", -1)[1] : said;
    Matcher shape = SHAPE.matcher(first);
    Matcher member = MEMBER.matcher(first);
    Matcher annotation = ANNOTATION.matcher(project);
    assertThat(annotation.find()).isTrue();
    String line = shape.find() ? shape.group() : "";
    String added = member.find() ? member.group(1) : null;
    assertWithMessage("a proposal in: %s", said).that(added != null || !line.isEmpty()).isTrue();
    String members =
        Stream.of(annotation.group(1), added)
            .flatMap(Stream::ofNullable)
            .collect(Collectors.joining(", "));
    return project.replace(annotation.group(), "@Thunkify(" + members + ") " + line + " class Api");
  }

  private static String runner(List<String[]> runs) {
    return """
        [source p/Runner]
        public class Runner {
          public static List<String> run() {
            ApiThunks api = ApiThunks.wrap(new Api());
            return List.of(%s);
          }
          static String outcome(Thunk<?> thunk) {
            try {
              return String.valueOf((Object) thunk.await());
            } catch (Exception e) {
              return e.getClass().getSimpleName() + ": " + e.getMessage();
            }
          }
        }
        """
        .formatted(
            runs.stream().map(run -> "outcome(" + run[0] + ")").collect(Collectors.joining(", ")));
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.round.WrapperAnnotationClaimer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options and neighbours that a build may give the processor. */
class CompilerSettingsTest {
  private static final String PLAIN =
      """
      import dev.thunkify.*;
      import java.nio.channels.CompletionHandler;
      import java.util.concurrent.Future;
      import java.util.function.*;
      @Thunkify(cancel = "close")
      interface Api {
        void get(Callback<String> done);
        <A> Future<?> read(A attachment, CompletionHandler<Integer, ? super A> done);
        void both(Consumer<String> ok, Consumer<Throwable> failed);
        void close() throws java.io.IOException;
      }
      """;
  private static final String SEVERAL_VALUES =
      """
      @dev.thunkify.Thunkify
      interface Api {
        interface Page { void done(String text, int total, Exception error); }
        void page(Page done);
      }
      """;

  /** A processor that asks for everything and claims nothing, as a type checker does. */
  private static final class Checker extends AbstractProcessor {
    final List<String> seen = new ArrayList<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      round.getRootElements().forEach(root -> seen.add(root.toString()));
      return false;
    }
  }

  private static Built atRelease(String source, Compiler compiler, int release) {
    return Build.of(source).release(release).run(compiler);
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, 8", "JAVAC, 11", "ECJ, 11"})
  void anOldReleaseWillDoWithoutRecords(Compiler compiler, int release) {
    Built built = atRelease(PLAIN, compiler, release).succeeded();

    assertThat(built.warnings().stream().filter(s -> s.file().equals("ApiThunks.java")).toList())
        .isEmpty();
    assertThat(built.generated()).hasSize(1);
    assertThat(built.texts(Message.NEEDS_JAVA_17)).hasSize(1);
  }

  @Test
  void anOldReleaseIsOneNoteAndSoPassesWerror() {
    Built built =
        Build.of(PLAIN, PLAIN.replace("Api", "Other"))
            .release(11)
            .options("-Werror")
            .run(Compiler.JAVAC)
            .succeeded();

    assertThat(built.texts(Message.NEEDS_JAVA_17)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, 8", "JAVAC, 15", "ECJ, 11"})
  void aRecordInAnOldReleaseIsOneError(Compiler compiler, int release) {
    Built built = atRelease(SEVERAL_VALUES, compiler, release);

    assertThat(built.errors()).hasSize(1);
    assertThat(built.errors().get(0).is(Message.OLD_RELEASE)).isTrue();
    assertThat(built.errors().get(0).file()).isEqualTo("Api.java");
  }

  @Test
  void aRecordNeedsNoMoreThanRelease16() {
    assertThat(atRelease(SEVERAL_VALUES, Compiler.JAVAC, 16).succeeded().generated()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"class Plain {}", "@Deprecated class Plain {}"})
  void explainingNeedsNoAnnotation(String source) {
    Build build = Build.of(source).options("-Werror", "-Athunkify.explain=true");

    assertThat(build.run(Compiler.JAVAC).succeeded().diagnostics()).isEmpty();
  }

  @Test
  void aCheckerThatIsListedFirstSeesEverything() {
    Checker checker = new Checker();

    Build.of(PLAIN)
        .options("-Werror")
        .processors(checker, new ThunkifyProcessor(), new WrapperAnnotationClaimer())
        .run(Compiler.JAVAC)
        .succeeded();

    assertThat(checker.seen).containsExactly("Api", "ApiThunks");
  }
}

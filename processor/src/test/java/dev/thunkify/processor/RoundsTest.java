package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types that appear in a later round, or never. */
class RoundsTest {
  private static final String HEAD = "package p; import dev.thunkify.*;\n";

  /** Another processor, which generates one of its types in each round. */
  private static final class Generating extends AbstractProcessor {
    private final List<String> sources;

    Generating(String... sources) {
      this.sources = new ArrayList<>(List.of(sources));
    }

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
      if (!sources.isEmpty()) {
        String source = sources.remove(0);
        String name = "p." + source.replaceAll("(?s).*?interface (\\w+).*", "$1");
        try (Writer writer = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          writer.write(HEAD + source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @ParameterizedTest
  @EnumSource
  void waitsForTypesThatAnotherProcessorGenerates(Compiler compiler) {
    Processor other =
        new Generating(
            "interface Value { String ONLY = \"put\"; }",
            "interface Done<T> { void done(Throwable error, T value); }",
            "@Thunkify interface Late { void get(Callback<String> done); }");
    Built built =
        Build.of(
                HEAD + "@Thunkify interface Uses { void get(Callback<Value> done); }",
                HEAD + "@Thunkify class Takes { void get(Done<String> done) {} }",
                HEAD + "@Thunkify interface Extends extends Late {}",
                HEAD + "@Thunkify(of = Late.class, name = \"View\") class Names {}",
                HEAD + "@Thunkify(only = Value.ONLY) class Only { void put(Callback<Void> c) {} }",
                HEAD + "@Thunkify interface Mentions { void get(Callback<TakesThunks> done); }")
            .processors(other, new ThunkifyProcessor())
            .run(compiler)
            .succeeded();

    Map<String, String> generated = built.generated();
    assertThat(generated.get("p/UsesThunks.java")).contains("Thunk<Value> get()");
    assertThat(generated.get("p/OnlyThunks.java")).contains("Thunk<Void> put()");
    assertThat(generated.get("p/MentionsThunks.java")).contains("Thunk<TakesThunks> get()");
    for (String wrapper : List.of("TakesThunks", "ExtendsThunks", "View", "LateThunks")) {
      assertThat(generated.get("p/" + wrapper + ".java")).contains("Thunk<String> get()");
    }
  }

  @ParameterizedTest
  @EnumSource
  void leavesATypeThatNeverResolvesToTheCompiler(Compiler compiler) {
    Built built =
        Build.of(
                HEAD + "@Thunkify interface Api { void get(Nowhere key, Callback<String> done); }",
                HEAD + "@Thunkify(of = Nowhere.class) class Names {}")
            .run(compiler);

    assertThat(built.errors()).hasSize(2);
    for (Built.Said error : built.errors()) {
      assertThat(error.text()).contains("Nowhere");
      assertThat(error.text()).doesNotContain("[Thunkify]");
    }
    assertThat(built.generated()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void writesNoWrapperThatMentionsABrokenOne(Compiler compiler) {
    Built built =
        Build.of(
                HEAD + "@Thunkify interface Broken {}",
                HEAD + "@Thunkify interface Api { void get(Callback<BrokenThunks> done); }")
            .run(compiler);

    assertThat(built.texts(Message.NOTHING_TO_WRAP)).hasSize(1);
    assertThat(built.generated()).isEmpty();
  }

  /** ECJ lets no processor do this. */
  @Test
  void replacesAnEarlierBuildsWrapperOnTheClassPath() {
    Compiler compiler = Compiler.JAVAC;
    String api = HEAD + "@Thunkify interface Api { void %s(Callback<String> done); }";
    Path earlier = Build.of(api.formatted("get")).run(compiler).succeeded().classes();

    Built built = Build.of(api.formatted("put")).classPath(earlier).run(compiler).succeeded();

    assertThat(built.generated().get("p/ApiThunks.java")).contains("Thunk<String> put()");
  }

  @Test
  void saysSoWhenAnEarlierWrapperIsAmongTheSources() {
    String api = HEAD + "@Thunkify interface Api { void get(Callback<String> done); }";

    Built built = Build.of(api, HEAD + "@Generated interface ApiThunks {}").run(Compiler.JAVAC);

    assertThat(built.texts(Message.CANNOT_WRITE)).hasSize(1);
  }
}

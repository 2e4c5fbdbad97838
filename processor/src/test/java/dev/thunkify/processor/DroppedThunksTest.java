package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The javac plugin, which finds itself on the class path. Under dropped/ and unread/, a line that
 * ends with the name of a {@link Message} must get it, and no other line any.
 */
class DroppedThunksTest {
  private static final String ERROR = "-Xplugin:Thunkify dropped=error";
  private static final String DROPS =
      "class A { void m() { dev.thunkify.Thunk.value(1); } } class B extends A { A a; }";

  @Test
  void eachDropGetsOneNoteAtItsLine() {
    Built built = Build.of(Fixtures.sources("dropped")).run(Compiler.JAVAC).succeeded();

    assertThat(labels(built, Diagnostic.Kind.NOTE))
        .containsExactlyElementsIn(Fixtures.marks("dropped"));
  }

  @Test
  void asErrorsNoneHidesAnother() {
    Built built = Build.of(Fixtures.sources("dropped")).options(ERROR).run(Compiler.JAVAC);

    assertThat(built.success()).isFalse();
    assertThat(labels(built, Diagnostic.Kind.ERROR))
        .containsExactlyElementsIn(Fixtures.marks("dropped"));
  }

  @Test
  void whatIsFoundByFollowingAValueStaysANoteWhereDropsAreErrors() {
    Build build = Build.of(Fixtures.sources("unread")).options("-Werror", ERROR);

    assertThat(labels(build.run(Compiler.JAVAC).succeeded(), Diagnostic.Kind.NOTE))
        .containsExactlyElementsIn(Fixtures.marks("unread"));
  }

  @Test
  void aValueIsFollowedOnceThroughEachVariable() {
    StringBuilder source = new StringBuilder("class A { void m() {");
    source.append("var v0 = java.util.List.of(dev.thunkify.Thunk.value(1));");
    for (int i = 0; i < 60; i++) {
      source.append("var v%d = true ? v%d : v%d;".formatted(i + 1, i, i));
    }
    Built built = Build.of(source + "v60.size(); } }").run(Compiler.JAVAC).succeeded();

    assertThat(built.texts(Message.DROPPED_VALUE)).hasSize(1);
  }

  @Test
  void aBuildWithoutAnnotationsOrProcessorsGetsANoteThatPassesWerror() {
    Built built = Build.of(DROPS).processors().options("-Werror").run(Compiler.JAVAC).succeeded();

    assertThat(built.diagnostics()).hasSize(1);
    assertThat(built.texts(Message.DROPPED_THUNK).get(0)).contains("from Thunk.value is");
  }

  @Test
  void theSwitchTurnsItOff() {
    Build build = Build.of(DROPS).options("-Werror", "-Xplugin:Thunkify dropped=off");

    assertThat(build.run(Compiler.JAVAC).succeeded().diagnostics()).isEmpty();
  }

  @Test
  void theSwitchItselfCausesNoWarning() {
    Build build = Build.of("class A {}").options("-Werror", ERROR);

    assertThat(build.run(Compiler.JAVAC).succeeded().diagnostics()).isEmpty();
  }

  @Test
  void aMisspeltSwitchIsOneError() {
    Built built = Build.of(DROPS).options("-Xplugin:Thunkify dropped=eror").run(Compiler.JAVAC);

    assertThat(built.success()).isFalse();
    assertThat(built.diagnostics()).hasSize(1);
    assertThat(built.texts(Message.UNKNOWN_PLUGIN_ARGUMENT).get(0)).contains("dropped=eror");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "missing(); new Missing(); Missing.call().more(); java.util.List.of(1).forEach(Missing::m);",
        "Runnable r = x -> dev.thunkify.Thunk.value(); Object o = () -> dev.thunkify.Thunk.value(1);",
        "Missing m = dev.thunkify.Thunk::value; Runnable r = int[]::new; new int[0].clone();",
        "var v = java.util.List.of(v, dev.thunkify.Thunk.value(1)); Missing.m(v); yield v;",
        "class C extends C {} new C(); dev.thunkify.Thunk.value(missing).absent();"
      })
  void addsNothingToTheErrorsOfBrokenCode(String statements) {
    Built built = Build.of("class A { void m() { " + statements + " } }").run(Compiler.JAVAC);

    assertThat(built.errors()).isNotEmpty();
    assertThat(labels(built, Diagnostic.Kind.NOTE)).isEmpty();
  }

  @Test
  void makesJavacReadNoClassFileThatCouldCauseAWarning() {
    Path library =
        Build.of(
                "package lib; public interface Levels { enum Level { HIGH } }",
                "package lib; /* interface Absent */ public @interface Absent { Levels.Level value(); }",
                "package lib; @Absent(Levels.Level.HIGH) public interface Noisy {}",
                "package lib; public interface Result extends Noisy {}",
                """
                package lib;
                public interface Api { Result call(); java.util.List<Noisy> list(); }
                """)
            .processors()
            .run(Compiler.JAVAC)
            .succeeded()
            .classes();
    Fixtures.io(() -> Files.deleteIfExists(library.resolve("lib/Absent.class")));
    Fixtures.io(() -> Files.deleteIfExists(library.resolve("lib/Levels$Level.class")));
    String quiet =
        "class A { Runnable m(lib.Api api) { api.call(); api.list(); var r = api.call();"
            + " return api::call; } }";
    String noisy = "class A { void m(lib.Noisy noisy) { noisy.toString(); } }";

    assertThat(warningsOf(noisy, library)).isNotEmpty();
    assertThat(warningsOf(quiet, library)).isEmpty();
  }

  @Test
  void everyRemedyCompilesAndIsSilent() {
    String source =
        """
        import static dev.thunkify.Co.*;
        import dev.thunkify.Thunk;
        class A {
          Thunk<String> put(String key) { return Thunk.value(key); }
          void m(java.util.List<String> keys) throws Exception {
            put("a").await();
            put("a").startDetached();
            keys.forEach(key -> put(key).join());
            keys.forEach(key -> put(key).startDetached());
            co(() -> put("a").await()).await();
            put("a").flatMap(this::put).await();
          }
        }
        """;

    assertThat(Build.of(source).options(ERROR).run(Compiler.JAVAC).diagnostics()).isEmpty();
  }

  /** The runtime is built before the plugin, so its own compilation cannot have the switch. */
  @Test
  void theRuntimeDropsNone() {
    List<Path> sources = Fixtures.files(Path.of("..", "runtime", "src", "main", "java", "dev"));
    Build build = Build.of(sources).classPath(Fixtures.JSPECIFY).processors().options(ERROR);

    assertThat(build.run(Compiler.JAVAC).succeeded().diagnostics()).isEmpty();
  }

  private static List<Built.Said> warningsOf(String source, Path library) {
    return Build.of(source).classPath(library).processors().run(Compiler.JAVAC).warnings();
  }

  private static List<String> labels(Built built, Diagnostic.Kind kind) {
    List<String> labels = new ArrayList<>();
    for (Built.Said said : built.diagnostics()) {
      Stream.of(Message.values())
          .filter(message -> message.name().matches("DROPPED_.*|CALLBACK_MAY_THROW|CHECK_FAILED"))
          .filter(message -> said.kind() == kind && said.is(message))
          .forEach(message -> labels.add(said.file() + ":" + said.line() + " " + message));
    }
    return labels;
  }
}

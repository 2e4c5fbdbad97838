package dev.thunkify.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.thunkify.processor.round.WrapperAnnotationClaimer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a user of javac sees, with nothing but the runtime and with every warning an error. */
class PlainBuildTest {
  private static Compilation compile(String source, String... options) {
    List<String> all = new ArrayList<>(List.of("-Xlint:all", "-Werror"));
    all.addAll(List.of(options));
    return javac()
        .withClasspath(List.of(Fixtures.RUNTIME.toFile(), Fixtures.library().toFile()))
        .withProcessors(new ThunkifyProcessor(), new WrapperAnnotationClaimer())
        .withOptions(all)
        .compile(
            JavaFileObjects.forSourceString(
                "p.Api", "package p; import dev.thunkify.*;\n" + source));
  }

  @Test
  void saysNothingWhenAllIsWell() {
    Compilation compilation =
        compile(
            """
            @Thunkify
            public interface Api {
              interface Own extends Callback<String> {}
              void get(Own done);
              void flush(@Thunkify.Completion Runnable done);
              @Thunkify.Skip void watch(Callback<String> done);
            }
            """);

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).hadNoteCount(0);
    assertThat(compilation)
        .generatedSourceFile("p.ApiThunks")
        .contentsAsUtf8String()
        .doesNotContain("jspecify");
  }

  @Test
  void claimsTheAnnotationsThatItCopiesFromALibrary() {
    Compilation compilation =
        compile(
            "@Thunkify(of = library.Client.class, only = \"list\") class Api {}",
            "-Xlint:-classfile");

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .generatedSourceFile("p.ClientThunks")
        .contentsAsUtf8String()
        .contains("@NotNull List<String>");
  }

  @Test
  void leavesTheUsersOwnAnnotationsToOtherProcessors() {
    Compilation compilation =
        compile("@Thunkify interface Api { void get(@library.NotNull Callback<String> done); }");

    assertThat(compilation).hadWarningContaining("No processor claimed any of these annotations");
  }

  @Test
  void notesARenamedThunkForm() {
    Compilation compilation =
        compile("@Thunkify interface Api { String get(); void get(Callback<String> done); }");

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .hadNoteContaining("is named getThunk, because the wrapper already has a method get()");
  }

  @Test
  void explainsWhenTheOptionHasNoValue() {
    Compilation compilation =
        compile(
            "@Thunkify interface Api { void get(Callback<String> done); }", "-Athunkify.explain");

    assertThat(compilation).hadNoteContaining("becomes Thunk<String> get()");
  }

  @Test
  void linksToATypeThatIsOnlyImported() {
    Compilation compilation =
        compile(
            """
            import java.util.*;
            import java.time.Instant;
            @Thunkify
            interface Api {
              /** See {@link Instant}, {@link Deque#pop()} and {@link Nothing#here}. */
              void get(Callback<String> done);
            }
            """);

    assertThat(compilation)
        .generatedSourceFile("p.ApiThunks")
        .contentsAsUtf8String()
        .contains("{@link Instant}, {@link Deque#pop()} and {@code Nothing.here}.");
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Kinds of class file that real libraries have. */
class LibraryClassesTest {
  private static Path library;

  /** javac warns when it reads {@code Inside}, because its annotation is not on the class path. */
  @BeforeAll
  static void compileTheLibrary() throws IOException {
    library =
        Build.of(
                """
                package jar;
                @Absent("") public class Inside {}
                @interface Absent { String value(); }
                """,
                "package jar; public interface Session { Inside inside(); }",
                "package jar; public interface Watcher { void changed(Session session); }",
                "package jar; public interface Function<R> { R invoke(); }",
                """
                package jar;
                public interface Api {
                  Session connect(Watcher watcher);
                  void watch(Watcher watcher);
                  void flush(Function<Void> callback);
                }
                """)
            .processors()
            .run(Compiler.JAVAC)
            .succeeded()
            .classes();
    Files.delete(library.resolve("jar/Absent.class"));
  }

  private static Built wrap(String members) {
    return Build.of(
            "package p; @dev.thunkify.Thunkify(of = jar.Api.class, " + members + ") class A {}")
        .classPath(library)
        .options("-Xlint:classfile")
        .run(Compiler.JAVAC);
  }

  @Test
  void aDoubtAboutAReturnedObjectReadsNoFurtherClasses() {
    assertThat(wrap("events = \"connect\", skip = \"watch\"").succeeded().warnings()).isEmpty();
  }

  @Test
  void aDoubtAboutAnItemReadsNoFurtherClasses() {
    assertThat(wrap("events = \"watch\", skip = \"connect\"").succeeded().warnings()).isEmpty();
  }

  /** A shape is checked against the generic declaration, where the method returns a value. */
  @Test
  void noShapeIsProposedForAFunctionWithAGenericResult() {
    String error = wrap("skip = {\"connect\", \"watch\"}").texts(Message.NO_CALLBACK_METHOD).get(0);

    assertThat(error).contains("@Thunkify.Adapter");
    assertThat(error).doesNotContain("@Thunkify.Shape");
  }
}

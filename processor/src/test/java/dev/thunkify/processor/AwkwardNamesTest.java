package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types that no other file can name, and names that some file systems cannot tell apart. */
class AwkwardNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Thunkify interface Api { void get(Callback<String> done); }",
        """
        interface Api { void get(Callback<String> done); }
        @Thunkify(of = Api.class) class Wrappers {}
        """,
        """
        @Thunkify(of = java.util.Optional.class, only = "ifPresent") class Wrappers {
          @Thunkify.Adapter
          static <T> java.util.function.Consumer<T> item(Callback<T> c) { return c::succeed; }
        }
        """
      })
  @EnabledForJreRange(minVersion = 25)
  void aTypeInACompactSourceFileIsOneError(String members) throws Exception {
    Path file = Fixtures.newFolder().resolve("Script.java");
    Files.writeString(file, "import dev.thunkify.*;\n" + members + "\nvoid main() {}");

    Built built = Build.of(List.of(file)).run(Compiler.JAVAC);

    assertThat(built.errors()).hasSize(1);
    assertThat(built.texts(Message.NAMELESS_TYPE)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aMethodThatNeedsATypeWithAReservedNameIsLeftOut(Compiler compiler) {
    Path old =
        Build.of(
                """
                package old;
                import dev.thunkify.Callback;
                public interface Client {
                  class record {}
                  void get(Callback<String> done);
                  void load(Callback<record> done);
                }
                """)
            .release(11)
            .processors()
            .run(Compiler.JAVAC)
            .succeeded()
            .classes();

    Built built =
        Build.of("@dev.thunkify.Thunkify(of = old.Client.class) class Api {}")
            .classPath(old)
            .run(compiler)
            .succeeded();

    assertThat(built.texts(Message.PASSED_OVER)).hasSize(1);
    assertThat(built.generated().get("ClientThunks.java")).doesNotContain("load");
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void namesThatDifferOnlyInCaseAreNoted(Compiler compiler) {
    Built built =
        Build.of(
                """
                package p;
                import dev.thunkify.*;
                @Thunkify(of = a.Url.class) @Thunkify(of = b.URL.class)
                @Thunkify(of = b.URL.class, name = "WRAPPERS")
                class Wrappers {}
                """,
                """
                package a;
                public interface Url {
                  interface Id { void done(int high, int low, Exception error); }
                  void one(Id done);
                  void two(b.URL.ID done);
                }
                """,
                """
                package b;
                public interface URL {
                  interface ID { void done(long high, long low, Exception error); }
                  void get(ID done);
                }
                """)
            .run(compiler)
            .succeeded();

    assertThat(built.diagnostics().stream().map(s -> s.text().replaceAll(" have .*", "")).toList())
        .containsExactly(
            "[Thunkify] The records IDResult and IdResult",
            "[Thunkify] The wrapper URLThunks and the type UrlThunks",
            "[Thunkify] The wrapper WRAPPERS and the type Wrappers");
  }
}

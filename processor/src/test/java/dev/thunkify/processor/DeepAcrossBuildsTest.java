package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A deep wrapper uses the wrappers in a jar, as far as they exist. */
class DeepAcrossBuildsTest {
  private static final String HEAD = "package lib; import dev.thunkify.*; ";
  private static final String[] LIBRARY = {
    HEAD + "@Thunkify public interface Session { void query(Callback<String> done); }",
    HEAD + "@Thunkify public class Tools { public static void ping(Callback<String> done) {} }",
    HEAD
        + "public interface Watcher { void onNext(String item); void onError(Throwable e); void onCompleted(); }",
    HEAD
        + "@Thunkify(deep = true, events = \"watch\") public interface Base {"
        + " Session open(); Tools tools(); java.io.Closeable watch(Watcher watcher); }"
  };
  private static final String API =
      "package app; @dev.thunkify.Thunkify(deep = true) interface Api extends lib.Base {}";

  private static String wrapper(Build library, Compiler compiler) {
    Path jar = library.run(Compiler.JAVAC).succeeded().classes();
    return Build.of(API)
        .classPath(jar)
        .run(compiler)
        .succeeded()
        .generated()
        .get("app/ApiThunks.java");
  }

  @ParameterizedTest
  @EnumSource
  void wrappersInAJarAreHandedOutAndExtended(Compiler compiler) {
    String source = wrapper(Build.of(LIBRARY), compiler);

    assertThat(source).contains("interface ApiThunks extends Api, BaseThunks {");
    assertThat(source).contains("SessionThunks open();");
    assertThat(source).doesNotContain("ToolsThunks");
  }

  @ParameterizedTest
  @EnumSource
  void aJarThatWasBuiltWithoutTheProcessorHasNoWrappers(Compiler compiler) {
    String source = wrapper(Build.of(LIBRARY).processors(), compiler);

    assertThat(source).contains("interface ApiThunks extends Api {");
    assertThat(source).doesNotContain("SessionThunks");
  }

  @Test
  void aMethodWhoseFormIsInheritedGetsNoNote() {
    Path jar = Build.of(LIBRARY).run(Compiler.JAVAC).succeeded().classes();

    assertThat(Build.of(API).classPath(jar).run(Compiler.JAVAC).succeeded().diagnostics())
        .isEmpty();
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import lombok.Lombok;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Lombok, before and after Thunkify on the processor path. */
class LombokTest {
  private static final Path LOMBOK = Fixtures.locate(Lombok.class);
  private static final String SOURCE =
      """
      package p;
      import dev.thunkify.*;
      import java.util.*;
      import java.util.concurrent.Callable;
      import java.util.function.*;
      import lombok.*;
      import lombok.experimental.Delegate;
      import lombok.experimental.UtilityClass;
      public class Api implements Callable<Object> {
        @Thunkify static class Checked {
          public void get(@NonNull String key, Callback<String> done) { done.succeed(key); }
        }
        @Thunkify @UtilityClass static class Statics {
          void now(Callback<String> done) { done.succeed("static"); }
        }
        @Thunkify static class Front {
          @Delegate private final Checked back = new Checked();
          void own(Callback<String> done) {}
        }
        static class Base { @Setter Callback<String> listener; }
        static class Emitting extends Base {}
        @Thunkify(of = Emitting.class, only = "setListener") static class Listing {}
        @UtilityClass static class Adapters {
          @Thunkify.Adapter IntConsumer number(Callback<Integer> c) { return c::succeed; }
        }
        @Thunkify(adapters = Adapters.class) interface Counter { void count(IntConsumer done); }

        public Object call() throws Exception {
          Thunk<String> lazy = Api_CheckedThunks.wrap(new Checked()).get(null);
          Emitting emitting = new Emitting();
          var heard = Api_EmittingThunks.wrap(emitting).setListener().start();
          emitting.listener.succeed("set");
          return List.of(
              lazy.start().handle((value, error) -> error.getClass().getSimpleName()).get(),
              Api_StaticsThunks.now().await(),
              Api_FrontThunks.wrap(new Front()).get("delegated").await(),
              heard.get(),
              Api_CounterThunks.wrap(done -> done.accept(7)).count().await());
        }
      }
      """;

  /** Lombok patches the compiler's classes, so it gets a process of its own. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wrapsWhatLombokMakesAndLeavesItsChecksToTheRun(boolean lombokFirst) throws Exception {
    Path classes = Fixtures.newFolder();
    String ours = ThunkifyProcessor.class.getName();
    String theirs = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    Tool.launch(
            Path.of("."),
            "javac",
            List.of("-J-XX:TieredStopAtLevel=1", "-Xlint:all,-processing", "-Werror"),
            List.of("-cp", Tool.path(Fixtures.RUNTIME, LOMBOK), "-d", classes),
            List.of("-processorpath", System.getProperty("java.class.path")),
            List.of("-processor", lombokFirst ? theirs + "," + ours : ours + "," + theirs),
            Fixtures.source(SOURCE))
        .succeeded();

    assertThat(new Built(true, List.of(), classes, classes).call("p.Api"))
        .isEqualTo(List.of("NullPointerException", "static", "delegated", "set", 7));
  }

  @Test
  void writesTheWrapperEvenIfLombokNeverRuns() {
    String source =
        """
        @dev.thunkify.Thunkify @lombok.experimental.UtilityClass
        class Api { static void get(dev.thunkify.Callback<String> done) {} }
        """;

    Built built = Build.of(source).classPath(LOMBOK).run(Compiler.JAVAC).succeeded();

    assertThat(built.generated()).containsKey("ApiThunks.java");
  }
}

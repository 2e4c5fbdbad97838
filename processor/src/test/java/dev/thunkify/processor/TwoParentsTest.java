package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One method that is inherited twice, with two erasures, of which javac rejects a plain call. */
class TwoParentsTest {
  private static final String PARENTS =
      """
      package p;
      import dev.thunkify.*;
      import java.io.IOException;
      import java.util.*;
      import java.util.concurrent.*;
      public class Api implements Callable<Object> {
        interface Repo<E, I> {
          void find(I id, Callback<E> done) throws IOException;
          Number count(I id);
          <T> Future<T> map(I id, T value, Callback<T> done);
        }
        @Deprecated
        interface Users {
          void find(Long id, Callback<String> done);
          Integer count(Long id);
          <U> Future<U> map(Long id, U value, Callback<U> done);
        }
        abstract static class Base<I> {
          public abstract void find(I id, Callback<String> done);
        }
        @SuppressWarnings("deprecation") @Thunkify
        interface Both extends Repo<String, Long>, Users {}
        @SuppressWarnings("deprecation") @Thunkify
        abstract static class Mixed extends Base<Long> implements Users {}
        @Thunkify(of = Both.class, name = "View")
        static class Real extends Mixed implements Both {
          public void find(Long id, Callback<String> done) { done.succeed("user " + id); }
          public Integer count(Long id) { return 3; }
          public <T> Future<T> map(Long id, T value, Callback<T> done) {
            done.succeed(value);
            return null;
          }
        }
        public Object call() throws Exception {
          Api_BothThunks both = Api_BothThunks.wrap(new Real());
          Repo<String, Long> repo = both;
          return List.of(both.find(1L).await(), repo.count(1L), both.map(1L, "v").await(),
              View.wrap(new Real()).find(2L).await(),
              Api_MixedThunks.wrap(new Real()).find(3L).await());
        }
      }
      """;

  @ParameterizedTest
  @EnumSource
  void isCalledThroughAParent(Compiler compiler) throws Exception {
    Built built = Build.of(PARENTS).options("-nowarn").run(compiler).succeeded();

    assertThat(built.call("p.Api")).isEqualTo(List.of("user 1", 3, "v", "user 2", "user 3"));
    assertThat(built.warnings().stream().filter(s -> !s.file().equals("Api.java")).toList())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void getsOneErrorWhereNoParentWillDoAndTheCompilerMinds(Compiler compiler) {
    Built built =
        Build.of(
                """
                import dev.thunkify.*;
                class Api {
                  interface Repo<I> { void find(I id, Callback<String> c) throws java.io.IOException; }
                  interface Users { void find(Long id, Callback<String> c) throws InterruptedException; }
                  @Thunkify interface Both extends Repo<Long>, Users {}
                }
                """)
            .run(compiler);

    int expected = compiler == Compiler.JAVAC ? 1 : 0;
    assertThat(built.errors()).hasSize(expected);
    assertThat(built.texts(Message.AMBIGUOUS_CALL)).hasSize(expected);
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

/** A stage's methods look like chaining, but each returns a new stage. */
class WrappedStageTest {
  @Test
  void failureOfTheNewStageEndsTheRun() throws Exception {
    String source =
        """
        import java.util.concurrent.*;
        @dev.thunkify.Thunkify(of = CompletableFuture.class, name = "Stage")
        public class Refused implements Callable<Object> {
          public Object call() {
            var source = new CompletableFuture<String>();
            Executor full = task -> { throw new RejectedExecutionException(); };
            var run = Stage.wrap(source).whenCompleteAsync(full).start();
            source.complete("never delivered");
            return run.handle((value, error) -> error).getNow(null);
          }
        }
        """;

    assertThat(Build.of(source).run(Compiler.JAVAC).succeeded().call("Refused"))
        .isInstanceOf(RejectedExecutionException.class);
  }
}

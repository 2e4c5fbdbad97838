package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thunkify.Thunk;
import dev.thunkify.testing.Trace;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/recipes/context.md says of ScopedValue. */
class ScopedValueTest {
  @TempDir private Path classes;

  @Test
  void aBindingFollowsARunOnlyWithACarrier() throws Exception {
    assumeTrue(Runtime.version().feature() >= 25);
    Path source = Path.of(getClass().getResource("UserCarrier.java").toURI());
    Path runtime = Path.of(Thunk.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {"-cp", runtime.toString(), "-d", classes.toString(), source.toString()};
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments)).isEqualTo(0);

    assertThat(look(Trace.listing(classes))).isEqualTo(List.of("ada", "unbound", "ada"));
    assertThat(look(Trace.listing(classes, "UserCarrier")))
        .isEqualTo(List.of("ada", "ada", "nobody"));
  }

  private Object look(URL application) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {application}, getClass().getClassLoader())) {
      FutureTask<Object> task =
          new FutureTask<>(() -> loader.loadClass("UserCarrier").getMethod("look").invoke(null));
      Thread thread = new Thread(task);
      thread.setContextClassLoader(loader);
      thread.start();
      return task.get();
    }
  }
}

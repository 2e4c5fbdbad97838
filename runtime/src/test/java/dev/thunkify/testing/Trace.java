package dev.thunkify.testing;

import dev.thunkify.ContextCarrier;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;

/** Carries a thread-local trace id, for an application whose class loader lists it. */
public final class Trace implements ContextCarrier {
  public static final ThreadLocal<String> ID = new ThreadLocal<>();

  @Override
  public Executor capture() {
    String captured = ID.get();
    return task -> {
      String before = ID.get();
      ID.set(captured);
      try {
        task.run();
      } finally {
        ID.set(before);
      }
    };
  }

  /** Writes the file by which carriers are found, and gives its place on a class path. */
  public static URL listing(Path directory, String... carriers) throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.write(services.resolve(ContextCarrier.class.getName()), List.of(carriers));
    return directory.toUri().toURL();
  }
}

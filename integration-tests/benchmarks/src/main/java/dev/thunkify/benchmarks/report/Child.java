package dev.thunkify.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a tool of this JDK in a process of its own, for work that JMH cannot measure. */
final class Child {
  static final String RUNTIME = jarOf("dev.thunkify.Thunk");
  static final String PROCESSOR = jarOf("dev.thunkify.processor.ThunkifyProcessor");

  private Child() {}

  /** Runs a class of this module, and gives what it printed. */
  static String main(Class<?> type, String argument, Path folder)
      throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    return run("java", List.of("-Xmx4g", "-cp", classPath, type.getName(), argument), folder);
  }

  static String run(String tool, List<String> arguments, Path folder)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process child =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException(tool + " failed: " + output);
    }
    return output.strip();
  }

  private static String jarOf(String name) {
    try {
      Class<?> type = Class.forName(name);
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}

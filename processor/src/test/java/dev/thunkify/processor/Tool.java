package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one of the JDK's tools did with a command line. */
record Tool(int status, String output) {
  /** Runs a tool in this process. An argument that is a list stands for its elements. */
  static Tool run(String name, Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(writer, writer, line(arguments).toArray(String[]::new));
    return new Tool(status, output.toString());
  }

  /** Runs a tool in a process of its own, which works in the given folder. */
  static Tool launch(Path folder, String name, Object... arguments) throws Exception {
    Path program = Path.of(System.getProperty("java.home"), "bin", name);
    ProcessBuilder builder = new ProcessBuilder(line(program, line(arguments)));
    // A JVM announces these when they are set.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Tool(process.waitFor(), output);
  }

  private static List<String> line(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
        .map(Object::toString)
        .toList();
  }

  static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Tool succeeded() {
    assertWithMessage("%s", output).that(status).isEqualTo(0);
    return this;
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one of the JDK's tools did with a command line. */
record Tool(int status, String output) {
  /** Runs a tool in this process. An argument that is a list stands for its elements. */
  static Tool run(String name, Object... arguments) {
    String[] line =
        Stream.of(arguments)
            .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
            .map(Object::toString)
            .toArray(String[]::new);
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, line);
    return new Tool(status, output.toString());
  }

  static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Tool succeeded() {
    assertWithMessage("%s", output).that(status).isEqualTo(0);
    return this;
  }
}

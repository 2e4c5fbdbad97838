package dev.thunkify.benchmarks.report;

import dev.thunkify.benchmarks.report.Meter.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compiles made-up interfaces with a new javac each time, as a build does. */
final class Compilation {
  private final Path folder;

  /** Writes interfaces that each have the given number of documented callback methods. */
  Compilation(Path parent, int types, int methods) throws IOException {
    folder = Files.createTempDirectory(parent, "compilation");
    Path sources = Files.createDirectory(folder.resolve("src"));
    for (int type = 0; type < types; type++) {
      StringBuilder text =
          new StringBuilder("package api;\nimport dev.thunkify.*;\nimport java.util.List;\n");
      text.append("@Thunkify public interface Api").append(type).append(" {\n");
      for (int method = 0; method < methods; method++) {
        text.append("  /** Finds the entries. */\n  void find").append(method);
        text.append("(String key, int limit, Callback<List<String>> callback);\n");
      }
      Files.writeString(sources.resolve("Api" + type + ".java"), text.append("}\n"));
    }
  }

  /** The processor always goes first, since javac alone needs its wrappers. */
  static List<Sample> measure(List<String> unused, Path parent)
      throws IOException, InterruptedException {
    Compilation compilation = new Compilation(parent, 50, 20);
    long began = System.nanoTime();
    compilation.withProcessor();
    long between = System.nanoTime();
    compilation.withoutProcessor();
    return List.of(
        new Sample("thunkify", (double) (between - began), "ns", ""),
        new Sample("javacAlone", (double) (System.nanoTime() - between), "ns", ""));
  }

  /** Gives the class files. */
  List<String> withProcessor() throws IOException, InterruptedException {
    return javac(files("src"), "-processorpath", Child.PROCESSOR, "-s", "wrappers");
  }

  /** Compiles the interfaces and the wrappers that {@link #withProcessor} left. */
  List<String> withoutProcessor() throws IOException, InterruptedException {
    List<String> sources = new ArrayList<>(files("src"));
    sources.addAll(files("wrappers"));
    return javac(sources, "-proc:none");
  }

  private List<String> javac(List<String> sources, String... options)
      throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(folder, "classes");
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-cp", Child.RUNTIME, "-d", classes.toString()));
    arguments.addAll(sources);
    Child.run("javac", arguments, folder);
    return below(classes, classes);
  }

  private List<String> files(String name) throws IOException {
    return below(folder.resolve(name), folder);
  }

  private static List<String> below(Path start, Path base) throws IOException {
    try (Stream<Path> paths = Files.walk(start)) {
      return paths
          .filter(Files::isRegularFile)
          .map(p -> base.relativize(p).toString())
          .sorted()
          .toList();
    }
  }
}

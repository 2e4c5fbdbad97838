package dev.thunkify.benchmarks.report;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.thunkify.benchmarks.report.Meter.Sample;
import dev.thunkify.processor.plugin.ThunkifyPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Measures what the javac plugin adds to a compilation without thunks, in a new JVM. Two such
 * compilations differ by more than the plugin's share, so this times one, and the plugin within it.
 */
public final class PluginCost {
  private static final String METHOD =
      """
        int method%d(List<String> names, Map<String, Integer> counts) {
          StringBuilder text = new StringBuilder();
          for (String name : names) {
            if (name.isEmpty() || counts.containsKey(name)) {
              continue;
            }
            counts.put(name, name.length() + 1);
            text.append(name).append(", ");
          }
          names.forEach(text::append);
          names.removeIf(name -> name.startsWith("a"));
          return text.length();
        }
      """;

  private long entered;
  private long inside;

  private PluginCost() {}

  static List<Sample> measure(List<String> unused, Path parent)
      throws IOException, InterruptedException {
    return measure(sources(parent, 100, 20));
  }

  static List<Sample> measure(Path sources) throws IOException, InterruptedException {
    String[] nanos = Child.main(PluginCost.class, sources.toString(), sources).split(" ", -1);
    double whole = Double.parseDouble(nanos[0]);
    double plugin = Double.parseDouble(nanos[1]);
    return List.of(
        new Sample("withPlugin", whole, "ns", ""),
        new Sample("withoutPlugin", whole - plugin, "ns", ""));
  }

  static Path sources(Path parent, int types, int methods) throws IOException {
    Path folder = Files.createTempDirectory(parent, "plain");
    for (int type = 0; type < types; type++) {
      StringBuilder text = new StringBuilder("import java.util.*;\nclass Plain" + type + " {\n");
      for (int method = 0; method < methods; method++) {
        text.append(METHOD.replace("%d", Integer.toString(method)));
      }
      Files.writeString(folder.resolve("Plain" + type + ".java"), text.append("}\n"));
    }
    return folder;
  }

  /** Compiles a folder, and prints the nanoseconds of the whole and of the plugin. */
  public static void main(String[] args) throws IOException {
    long began = System.nanoTime();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    // The plugin that starts by itself is switched off, for one that stands between two clocks.
    List<String> options =
        List.of(
            "-cp",
            Child.RUNTIME,
            "-processorpath",
            Child.PROCESSOR,
            "-Xplugin:Thunkify dropped=off");
    PluginCost cost = new PluginCost();
    try (Stream<Path> files = Files.list(Path.of(args[0]));
        var manager = javac.getStandardFileManager(null, null, null)) {
      var units = manager.getJavaFileObjectsFromPaths(files.toList());
      JavacTask task = (JavacTask) javac.getTask(null, manager, null, options, null, units);
      cost.install(task);
      if (!task.call()) {
        throw new IOException("javac failed");
      }
    }
    System.out.println((System.nanoTime() - began) + " " + cost.inside);
  }

  private void install(JavacTask task) {
    task.addTaskListener(clock(() -> entered = System.nanoTime()));
    long began = System.nanoTime();
    new ThunkifyPlugin().init(task);
    inside = System.nanoTime() - began;
    task.addTaskListener(clock(() -> inside += System.nanoTime() - entered));
  }

  private static TaskListener clock(Runnable tick) {
    return new TaskListener() {
      @Override
      public void finished(TaskEvent event) {
        tick.run();
      }
    };
  }
}

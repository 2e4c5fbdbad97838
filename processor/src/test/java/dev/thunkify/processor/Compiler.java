package dev.thunkify.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that the processor has to work in. */
enum Compiler {
  JAVAC(
      ToolProvider::getSystemJavaCompiler,
      "-Xlint:all,-classfile",
      "-Xmaxerrs",
      "999",
      "-Xmaxwarns",
      "999"),
  ECJ(EclipseCompiler::new, "-warn:-unused,warningToken");

  private final Supplier<JavaCompiler> tool;
  private final List<String> flags;

  Compiler(Supplier<JavaCompiler> tool, String... flags) {
    this.tool = tool;
    this.flags = List.of(flags);
  }

  Built run(Build build, Path generated, Path classes) {
    List<String> options = new ArrayList<>(flags);
    String classPath =
        build.classPath.stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    options.addAll(List.of("-encoding", "UTF-8", "-cp", classPath));
    options.addAll(List.of("-s", generated.toString(), "-d", classes.toString()));
    if (this == ECJ) {
      options.add("-" + (build.release == 0 ? 17 : build.release));
    } else if (build.release != 0) {
      options.addAll(List.of("--release", String.valueOf(build.release)));
    }
    options.addAll(build.options);
    if (build.processors.isEmpty()) {
      options.add("-proc:none");
    }
    JavaCompiler compiler = tool.get();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(said, Locale.ROOT, UTF_8)) {
      List<File> sources = build.sources.stream().map(p -> p.toAbsolutePath().toFile()).toList();
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              files,
              said,
              options,
              null,
              files.getJavaFileObjectsFromFiles(sources));
      task.setProcessors(build.processors);
      boolean success = task.call();
      return new Built(
          success, said.getDiagnostics().stream().map(Built.Said::of).toList(), generated, classes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

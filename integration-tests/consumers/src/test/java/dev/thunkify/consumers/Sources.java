package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * The Java files of a small project, which a test can edit and then compile in this JVM with the
 * installed jars.
 *
 * @param files the text of each file, by the file's name
 */
record Sources(Map<String, String> files) {
  /** One loader for all compilations, so that the processor's classes are loaded once. */
  private static final ClassLoader PROCESSOR = loaderOf(Installed.PROCESSOR);

  static Sources of(String project) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(Repository.project(project))) {
      for (Path file : all.filter(path -> path.toString().endsWith(".java")).toList()) {
        files.put(file.getFileName().toString(), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Sources(files);
  }

  /** Replaces text in one file, which must have that text. */
  Sources edit(String file, String before, String after) {
    assertThat(files.get(file)).contains(before);
    return with(file, files.get(file).replace(before, after));
  }

  /** Adds members at the end of a file's top-level type. */
  Sources add(String file, String members) {
    String text = files.get(file);
    return with(file, text.substring(0, text.lastIndexOf('}')) + members + "\n}\n");
  }

  Sources with(String file, String text) {
    Map<String, String> edited = new TreeMap<>(files);
    edited.put(file, text);
    return new Sources(edited);
  }

  /** Compiles the files, which must succeed, into a new jar under {@code folder}. */
  Path jar(Path folder, Path... libraries) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    StringWriter log = new StringWriter();
    boolean compiled = compile(classes, log, libraries);
    assertWithMessage("%s", log).that(compiled).isTrue();

    String jar = classes + ".jar";
    java.util.spi.ToolProvider tool = java.util.spi.ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, "cf", jar, "-C", classes.toString(), "."))
        .isEqualTo(0);
    return Path.of(jar);
  }

  /** Compiles the files, which must fail, and gives what the compiler said. */
  String errors(Path folder, Path... libraries) throws IOException {
    StringWriter log = new StringWriter();
    boolean compiled = compile(Files.createTempDirectory(folder, "classes"), log, libraries);
    assertWithMessage("compiled").that(compiled).isFalse();
    return log.toString();
  }

  private boolean compile(Path classes, StringWriter log, Path... libraries) throws IOException {
    Path[] classPath =
        Stream.concat(Stream.of(Installed.RUNTIME), Stream.of(libraries)).toArray(Path[]::new);
    // Generated source stays out of the jar, or a consumer's javac might compile a copy of it.
    Path generated = Files.createTempDirectory(classes.getParent(), "generated");
    List<String> options =
        List.of(
            "-parameters",
            "-d",
            classes.toString(),
            "-s",
            generated.toString(),
            "-cp",
            Programs.pathOf(classPath));
    List<JavaFileObject> units = new ArrayList<>();
    files.forEach((name, text) -> units.add(unit(name, text)));

    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler().getTask(log, null, null, options, null, units);
    task.setProcessors(ServiceLoader.load(Processor.class, PROCESSOR));
    return task.call();
  }

  private static JavaFileObject unit(String name, String text) {
    return new SimpleJavaFileObject(URI.create("text:/" + name), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  /** Makes a loader that sees the JDK and these jars, and nothing of the test's class path. */
  static URLClassLoader loaderOf(Path... jars) {
    List<URL> urls = new ArrayList<>();
    try {
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}

package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.thunkify.processor.message.Message;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What a compilation said and wrote. */
record Built(boolean success, List<Said> diagnostics, Path generatedFolder, Path classes) {
  /** One diagnostic. Its file is a simple name, or empty. */
  record Said(Diagnostic.Kind kind, String file, long line, String text) {
    static Said of(Diagnostic<? extends JavaFileObject> diagnostic) {
      JavaFileObject source = diagnostic.getSource();
      return new Said(
          diagnostic.getKind(),
          source == null ? "" : source.getName().replaceAll(".*[/\\\\]", ""),
          diagnostic.getLineNumber(),
          diagnostic.getMessage(Locale.ROOT));
    }

    /** Whether the text begins with this message. */
    boolean is(Message message) {
      String pattern = Mistake.pattern("[Thunkify] " + message.template());
      return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).lookingAt();
    }
  }

  Built succeeded() {
    assertThat(errors()).isEmpty();
    assertWithMessage("success, given %s", diagnostics).that(success).isTrue();
    return this;
  }

  List<Said> errors() {
    return diagnostics.stream().filter(said -> said.kind() == Diagnostic.Kind.ERROR).toList();
  }

  List<Said> warnings() {
    return diagnostics.stream().filter(said -> said.kind().name().endsWith("WARNING")).toList();
  }

  List<String> texts(Message message) {
    return diagnostics.stream().filter(said -> said.is(message)).map(Said::text).toList();
  }

  Map<String, String> generated() {
    return Fixtures.read(generatedFolder);
  }

  /** Runs a compiled class that is a {@link Callable}. */
  Object call(String name, Path... others) throws Exception {
    return ((Callable<?>) load(name, others).getConstructor().newInstance()).call();
  }

  /** Loads a class that was compiled. The runtime and the test libraries are the test's own. */
  Class<?> load(String name, Path... others) {
    URL[] urls =
        Stream.concat(Stream.of(classes), Stream.of(others))
            .map(path -> Fixtures.io(() -> path.toUri().toURL()))
            .toArray(URL[]::new);
    try {
      return new URLClassLoader(urls, Built.class.getClassLoader()).loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}

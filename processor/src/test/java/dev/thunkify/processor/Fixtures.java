package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Thunk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The sources under src/test/resources, and the folders that they are compiled in. */
final class Fixtures {
  static final Path RESOURCES = Path.of("src", "test", "resources");
  static final Path RUNTIME = locate(Thunk.class);
  static final Path JSPECIFY = locate(NullMarked.class);

  private static final Pattern MARK = Pattern.compile("// ([A-Z_]+)$");

  private static Path library;

  private Fixtures() {}

  /** The class files of library/, which stand for a jar that lacks one of its dependencies. */
  static synchronized Path library() {
    if (library == null) {
      Path classes =
          Build.of(sources("library"))
              .classPath(JSPECIFY)
              .processors()
              .run(Compiler.JAVAC)
              .succeeded()
              .classes();
      for (Path file : files(classes)) {
        if (file.getFileName().toString().startsWith("Absent")) {
          io(() -> Files.deleteIfExists(file));
        }
      }
      library = classes;
    }
    return library;
  }

  static List<Path> sources(String folder) {
    return files(RESOURCES.resolve(folder));
  }

  /** The lines in a folder that end with the name of a message, each as "File.java:1 NAME". */
  static List<String> marks(String folder) {
    List<String> marks = new ArrayList<>();
    for (Path file : sources(folder)) {
      List<String> lines = io(() -> Files.readAllLines(file));
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(file.getFileName() + ":" + (i + 1) + " " + mark.group(1));
        }
      }
    }
    return marks;
  }

  /** Writes source to a file that is named after its first type. */
  static Path source(String text) {
    Matcher type = Pattern.compile("(?<![.@])(?:class|interface) (\\w+)").matcher(text);
    assertThat(type.find()).isTrue();
    String name = type.group(1);
    return io(() -> Files.writeString(newFolder().resolve(name + ".java"), text));
  }

  static Path newFolder() {
    return io(() ->
            Files.createTempDirectory(Files.createDirectories(Path.of("target", "builds")), ""))
        .toAbsolutePath();
  }

  static List<Path> files(Path folder) {
    try (Stream<Path> files = io(() -> Files.walk(folder))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The text of each file in a folder, by its relative path. */
  static Map<String, String> read(Path folder) {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : files(folder)) {
      texts.put(
          folder.relativize(file).toString().replace('\\', '/'), io(() -> Files.readString(file)));
    }
    return texts;
  }

  static Path locate(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** An action on files. */
  interface FileAction<T> {
    T run() throws IOException;
  }

  static <T> T io(FileAction<T> action) {
    try {
      return action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

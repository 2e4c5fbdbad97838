package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small build, written as one text. That is the file p/Api.java, until a line such as {@code
 * [source q/Other]} begins another. In place of {@code source}, {@code jar} means a library, {@code
 * absent} one that is not on the class path, {@code earlier} an earlier compilation into the same
 * folder, {@code main} one into another, and {@code deleted} a class file that is gone since. After
 * {@code [options]} each line is an option. Files get their package and the usual imports.
 */
final class Project {
  private static final Pattern HEAD = Pattern.compile("\\[(\\w+) ?(.*)]");
  private static final String IMPORTS =
      "import dev.thunkify.*; import dev.thunkify.events.*; import java.util.*;"
          + " import java.util.function.*; import java.util.concurrent.*;\n";

  private final Map<String, List<Path>> files = new HashMap<>();
  private final List<String> deleted = new ArrayList<>();
  private final List<String> options = new ArrayList<>();

  Project(String text) {
    for (String section : ("[source p/Api]\n" + text).split("(?m)^(?=\\[\\w+.*]$)", -1)) {
      String[] parts = section.split("\n", 2);
      Matcher head = HEAD.matcher(parts[0]);
      assertThat(head.matches()).isTrue();
      if (head.group(1).equals("deleted")) {
        deleted.add(head.group(2) + ".class");
      } else if (head.group(1).equals("options")) {
        options.addAll(parts[1].strip().lines().toList());
      } else if (!parts[1].isBlank()) {
        files(head.group(1)).add(write(head.group(2), parts[1]));
      }
    }
  }

  /** The cases in the files of a folder. Each begins with "== " and its title. */
  static List<String> casesIn(String folder) {
    return Fixtures.sources(folder).stream()
        .map(file -> Fixtures.io(() -> Files.readString(file)))
        .flatMap(text -> Stream.of(text.split("(?m)^== ", -1)).skip(1))
        .toList();
  }

  private List<Path> files(String role) {
    return files.computeIfAbsent(role, unused -> new ArrayList<>());
  }

  private static Path write(String name, String body) {
    int slash = name.lastIndexOf('/');
    String place = slash < 0 ? "" : "package " + name.substring(0, slash).replace('/', '.') + "; ";
    String text = name.endsWith("package-info") ? body + place + IMPORTS : place + IMPORTS + body;
    Path file = Fixtures.newFolder().resolve(name.substring(slash + 1) + ".java");
    return Fixtures.io(() -> Files.writeString(file, text));
  }

  Built build(Compiler compiler) {
    Path absent = prepare("absent", Fixtures.RUNTIME);
    Path jar = prepare("jar", absent);
    Path main = prepare("main", jar);
    Path output = prepare("earlier", jar);
    deleted.forEach(name -> Fixtures.io(() -> Files.deleteIfExists(output.resolve(name))));
    Build build = Build.of(files("source")).classPath(jar, main, output);
    build.options.addAll(options);
    if (compiler == Compiler.JAVAC) {
      build.options("-Xlint:-auxiliaryclass,-processing,-options");
    }
    return compiler.run(build, Fixtures.newFolder(), output);
  }

  private Path prepare(String role, Path classPath) {
    return files(role).isEmpty()
        ? Fixtures.newFolder()
        : Build.of(files(role)).classPath(classPath).run(Compiler.JAVAC).succeeded().classes();
  }
}

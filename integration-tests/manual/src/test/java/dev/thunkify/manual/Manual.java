package dev.thunkify.manual;

import dev.thunkify.manual.Page.Piece;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of a repository, checked against its source and its files. */
final class Manual {
  private static final Pattern ABSOLUTE_LINK = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:.*|//.*");
  private static final Pattern PAGE = Pattern.compile("(README|CONTRIBUTING|docs/.*)\\.md");
  private static final Pattern SOURCE = Pattern.compile(".*/src/.*\\.(java|kt)");

  private final Path root;
  private final List<String> files = new ArrayList<>();
  private final List<Path> generatedFolders = new ArrayList<>();

  Manual(Path root) {
    this.root = root.toAbsolutePath().normalize();
    collect("");
  }

  /** Keeps build output apart: a page may quote generated source, but cannot link to it. */
  private void collect(String folder) {
    for (String name : Stream.of(root.resolve(folder).toFile().list()).sorted().toList()) {
      if (name.equals("target")) {
        generatedFolders.add(root.resolve(folder + "target/generated-sources"));
        generatedFolders.add(root.resolve(folder + "target/generated-test-sources"));
      } else if (!name.equals(".git")) {
        files.add(folder + name);
        if (Files.isDirectory(root.resolve(folder + name))) {
          collect(folder + name + "/");
        }
      }
    }
  }

  List<String> pages() {
    return files.stream().filter(PAGE.asMatchPredicate()).toList();
  }

  List<String> blocksThatAreNoExcerpt() throws IOException {
    List<List<String>> sources = new ArrayList<>();
    for (Path file : sourceFiles()) {
      sources.add(Excerpt.significantLines(Files.readString(file)));
    }
    List<String> faults = new ArrayList<>();
    for (String page : pages()) {
      List<Piece> blocks = new ArrayList<>(read(page).blocks("java"));
      blocks.addAll(read(page).blocks("kotlin"));
      for (Piece block : blocks) {
        Excerpt excerpt = new Excerpt(block.text());
        if (sources.stream().noneMatch(excerpt::isFrom)) {
          faults.add(page + ":" + block.line() + ": " + excerpt.whyNotFrom(sources));
        }
      }
    }
    return faults;
  }

  private List<Path> sourceFiles() throws IOException {
    List<Path> sources = new ArrayList<>();
    files.stream().filter(SOURCE.asMatchPredicate()).map(root::resolve).forEach(sources::add);
    for (Path folder : generatedFolders.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> below = Files.walk(folder)) {
        below.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return sources;
  }

  List<String> brokenLinks() throws IOException {
    List<String> faults = new ArrayList<>();
    for (String page : pages()) {
      for (Piece link : read(page).links()) {
        if (!ABSOLUTE_LINK.matcher(link.text()).matches() && !resolves(page, link.text())) {
          faults.add(page + ":" + link.line() + ": " + link.text());
        }
      }
    }
    return faults;
  }

  Page read(String page) throws IOException {
    return new Page(root.resolve(page));
  }

  private boolean resolves(String page, String link) throws IOException {
    URI target = URI.create(page).resolve(link.replace(" ", "%20"));
    String file = target.getPath().replaceAll("^/|/$", "");
    if (!file.isEmpty() && !files.contains(file)) {
      return false;
    }
    return target.getFragment() == null
        || !file.endsWith(".md")
        || read(file).anchors().contains(target.getFragment());
  }
}

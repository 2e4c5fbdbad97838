package dev.thunkify.benchmarks.report;

import dev.thunkify.benchmarks.report.Meter.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The saved samples. A file such as {@code 25/TenSteps.tsv} has a line for each contestant, and an
 * empty line after each run.
 */
record Results(Path folder) {
  void save(int jdk, Work work, List<Sample> run, boolean append) throws IOException {
    Path file = file(jdk, work);
    Files.createDirectories(folder.resolve(Integer.toString(jdk)));
    Files.writeString(
        file,
        String.join("\n", run.stream().map(Results::line).toList()) + "\n\n",
        StandardOpenOption.CREATE,
        append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
  }

  static String line(Sample sample) {
    return String.join(
        "\t", sample.contestant(), Double.toString(sample.cost()), sample.unit(), sample.details());
  }

  /** Gives each run's samples, by contestant. */
  List<Map<String, Sample>> runs(int jdk, Work work) throws IOException {
    Path file = file(jdk, work);
    List<Map<String, Sample>> runs = new ArrayList<>();
    Map<String, Sample> run = new HashMap<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      if (line.isEmpty()) {
        runs.add(run);
        run = new HashMap<>();
      } else {
        String[] cells = line.split("\t", -1);
        run.put(cells[0], new Sample(cells[0], Double.parseDouble(cells[1]), cells[2], cells[3]));
      }
    }
    return runs;
  }

  /** The JDKs that have results, the newest first. */
  List<Integer> jdks() throws IOException {
    try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
      return entries
          .map(entry -> entry.toFile().getName())
          .filter(name -> name.matches("\\d{1,3}"))
          .map(Integer::valueOf)
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }

  private Path file(int jdk, Work work) {
    return folder.resolve(Integer.toString(jdk)).resolve(work.name() + ".tsv");
  }
}

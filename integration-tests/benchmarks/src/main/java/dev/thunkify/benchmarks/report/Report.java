package dev.thunkify.benchmarks.report;

import dev.thunkify.benchmarks.report.Meter.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Runs work, saves the samples, and prints the table of all that is saved. It takes a folder for
 * its files. Its settings are system properties, which docs/performance.md lists.
 */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]).toAbsolutePath();
    List<Work> chosen = setting("only").map(Report::matching).orElse(Work.USUAL);
    String runs = setting("runs").orElse(Integer.toString(Table.ENOUGH_RUNS));
    if (chosen.isEmpty()) {
      List<String> names = Work.ALL.stream().map(Work::name).toList();
      refuse("-Donly matches no work. Give a regular expression for some of " + names);
    }
    if (!runs.matches("\\d{1,4}")) {
      refuse("-Druns is no count. Give a number, or 0 to print what is saved");
    }
    Results results =
        new Results(setting("results").map(Path::of).orElse(folder.resolve("results")));
    writeLauncher(folder);
    boolean append = setting("append").map(Boolean::parseBoolean).orElse(false);
    int jdk = Runtime.version().feature();
    // The runs of one work lie minutes apart, so that their range shows the machine's drift.
    for (int run = 0; run < Integer.parseInt(runs); run++) {
      for (Work work : chosen) {
        List<String> order = new ArrayList<>(work.contestants());
        boolean adding = append || run > 0;
        if (adding && results.runs(jdk, work).size() % 2 == 1) {
          Collections.reverse(order);
        }
        List<Sample> samples = work.meter().measure(order, folder);
        results.save(jdk, work, samples, adding);
        for (Sample sample : samples) {
          System.err.println("run " + (run + 1) + "\t" + work.name() + "\t" + Results.line(sample));
        }
      }
    }
    System.out.print(Table.of(Work.ALL, results));
  }

  private static Optional<String> setting(String name) {
    return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isEmpty());
  }

  private static List<Work> matching(String expression) {
    try {
      Predicate<String> wanted = Pattern.compile(expression).asMatchPredicate();
      return Work.ALL.stream().filter(work -> wanted.test(work.name())).toList();
    } catch (PatternSyntaxException e) {
      return List.of();
    }
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(1);
  }

  /** Writes the arguments with which any JDK's {@code java} runs this again, without Maven. */
  private static void writeLauncher(Path folder) throws IOException {
    List<String> arguments =
        List.of(
            "-Dsun.misc.unsafe.memory.access=allow",
            "-classpath",
            System.getProperty("java.class.path"),
            Report.class.getName(),
            folder.toString());
    Files.write(
        folder.resolve("report.args"),
        arguments.stream().map(argument -> '"' + argument.replace("\\", "\\\\") + '"').toList());
  }
}

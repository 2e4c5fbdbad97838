package dev.thunkify.benchmarks.report;

import static java.util.Objects.requireNonNull;

import dev.thunkify.benchmarks.report.Meter.Sample;
import dev.thunkify.benchmarks.report.Work.Ratio;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Pools the saved runs into a Markdown table, with a column of ratios for each JDK. */
final class Table {
  /** A ratio from fewer runs says so, since it is not to be published. */
  static final int ENOUGH_RUNS = 3;

  private Table() {}

  static String of(List<Work> works, Results results) throws IOException {
    List<Integer> jdks = results.jdks();
    if (jdks.isEmpty()) {
      return "There are no results in " + results.folder() + "\n";
    }
    List<String> head = new ArrayList<>(List.of("Work", "Contestant", "Peer"));
    jdks.forEach(jdk -> head.add("Ratio on " + jdk));
    head.add("Both on " + jdks.get(0));
    StringBuilder table = new StringBuilder(row(head));
    table.append("|---|---|---").append("|--:".repeat(head.size() - 3)).append("|\n");
    for (Work work : works) {
      String name = "`" + work.name() + "`";
      for (Ratio ratio : work.ratios()) {
        List<String> figures = new ArrayList<>();
        for (int jdk : jdks) {
          figures.add(pooled(ratio, runsWith(ratio, results.runs(jdk, work))));
        }
        figures.add(costs(ratio, runsWith(ratio, results.runs(jdks.get(0), work))));
        if (!figures.stream().allMatch(String::isEmpty)) {
          figures.addAll(0, List.of(name, ratio.contestant(), ratio.peer()));
          table.append(row(figures));
          name = "";
        }
      }
    }
    return table.toString();
  }

  private static List<Map<String, Sample>> runsWith(Ratio ratio, List<Map<String, Sample>> runs) {
    return runs.stream()
        .filter(run -> run.containsKey(ratio.contestant()) && run.containsKey(ratio.peer()))
        .toList();
  }

  /** Divides within each run, where the machine's speed is the same for both. */
  private static String pooled(Ratio ratio, List<Map<String, Sample>> runs) {
    if (runs.isEmpty()) {
      return "";
    }
    double[] ratios =
        runs.stream()
            .mapToDouble(run -> in(run, ratio.contestant()).cost() / in(run, ratio.peer()).cost())
            .sorted()
            .toArray();
    return digits(median(DoubleStream.of(ratios)))
        + (" (" + digits(ratios[0]) + " to " + digits(ratios[ratios.length - 1]))
        + (runs.size() < ENOUGH_RUNS
            ? ", only " + runs.size() + " of " + ENOUGH_RUNS + " runs)"
            : ")");
  }

  private static String costs(Ratio ratio, List<Map<String, Sample>> runs) {
    return runs.isEmpty() ? "" : cost(ratio.contestant(), runs) + ", " + cost(ratio.peer(), runs);
  }

  private static String cost(String contestant, List<Map<String, Sample>> runs) {
    double cost = median(runs.stream().mapToDouble(run -> in(run, contestant).cost()));
    String unit = in(runs.get(0), contestant).unit();
    return unit.equals("ns") && cost >= 1e8
        ? String.format(Locale.ROOT, "%.2f s", cost / 1e9)
        : String.format(Locale.ROOT, cost < 100 ? "%.1f %s" : "%,.0f %s", cost, unit);
  }

  private static Sample in(Map<String, Sample> run, String contestant) {
    return requireNonNull(run.get(contestant));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String digits(double ratio) {
    return ratio < 0.1
        ? BigDecimal.valueOf(ratio).round(new MathContext(2)).toPlainString()
        : String.format(Locale.ROOT, "%.2f", ratio);
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}

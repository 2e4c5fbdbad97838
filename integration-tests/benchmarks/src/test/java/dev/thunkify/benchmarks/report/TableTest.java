package dev.thunkify.benchmarks.report;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.benchmarks.report.Meter.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private static final Work WORK = work("Sum");
  private static final Work OTHER = work("Product");

  @TempDir Path folder;

  private static Work work(String name) {
    return new Work(name, (order, files) -> List.of(), List.of(new Work.Ratio("a", "b")));
  }

  private void save(int jdk, Work work, double a, double b, boolean append) throws IOException {
    List<Sample> run = List.of(new Sample("a", a, "ns", ""), new Sample("b", b, "ns", "seen"));
    new Results(folder).save(jdk, work, run, append);
  }

  private String table() throws IOException {
    return Table.of(List.of(WORK, OTHER), new Results(folder));
  }

  @Test
  void givesTheMedianAndRangeOfEachRunsOwnRatioForEachJdk() throws IOException {
    save(17, WORK, 10, 400, false);
    save(17, WORK, 30, 400, true);
    save(25, WORK, 10, 20, false);
    save(25, WORK, 300, 100, true);
    save(25, WORK, 2000, 2500, true);

    assertThat(table())
        .isEqualTo(
            """
            | Work | Contestant | Peer | Ratio on 25 | Ratio on 17 | Both on 25 |
            |---|---|---|--:|--:|--:|
            | `Sum` | a | b | 0.80 (0.50 to 3.00) | 0.05 (0.025 to 0.075, only 2 of 3 runs) \
            | 300 ns, 100 ns |
            """);
  }

  @Test
  void aRerunReplacesOnlyItsOwnWork() throws IOException {
    save(25, WORK, 9, 1, false);
    save(25, WORK, 9, 1, true);
    save(25, OTHER, 3, 1, false);
    save(25, WORK, 2, 1, false);

    assertThat(table()).contains("`Sum` | a | b | 2.00 (2.00 to 2.00, only 1 of 3 runs)");
    assertThat(table()).contains("`Product` | a | b | 3.00 (");
  }
}

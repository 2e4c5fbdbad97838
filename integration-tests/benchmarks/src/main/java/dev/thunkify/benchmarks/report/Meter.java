package dev.thunkify.benchmarks.report;

import java.nio.file.Path;
import java.util.List;

/** Measures one run of a kind of work. */
public interface Meter {
  /**
   * What one contestant cost for one operation.
   *
   * @param unit {@code ns} or {@code B}
   * @param details what else was seen, for whoever tunes the code
   */
  record Sample(String contestant, double cost, String unit, String details) {}

  /**
   * Gives a sample for each contestant, in that order if it can. It may put files in the folder.
   */
  List<Sample> measure(List<String> contestants, Path folder) throws Exception;
}

package dev.thunkify.processor.message;

import java.util.List;

/**
 * A reason with its blanks filled in.
 *
 * @param details one text for each blank
 */
public record Why(Reason reason, List<String> details) {
  public boolean is(Reason other) {
    return reason == other;
  }

  public String text() {
    return reason.format(details.toArray());
  }
}

package dev.thunkify.processor.decide;

import java.util.List;
import java.util.stream.Stream;

/**
 * Whether the declarations show the sign that a rule looks for.
 *
 * @param details the texts for the blanks of the rule's reason
 */
record Evidence(boolean isFound, List<String> details) {
  static final Evidence NONE = new Evidence(false, List.of());

  static Evidence found(String... details) {
    return new Evidence(true, List.of(details));
  }

  static Evidence when(boolean isFound, String... details) {
    return isFound ? found(details) : NONE;
  }

  /** Evidence whose one detail is the first of these, if there is any. */
  static Evidence first(Stream<String> details) {
    return details.findFirst().map(Evidence::found).orElse(NONE);
  }
}

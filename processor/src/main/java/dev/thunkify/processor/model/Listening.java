package dev.thunkify.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What makes a form an events form, which returns {@code Events} and reports to an {@code Emitter}.
 *
 * @param returnsDemand whether the returned handle must be asked for items
 */
public record Listening(@Nullable Twin twin, boolean returnsDemand) {
  /**
   * The method that takes the listener back.
   *
   * @param positions for each of its parameters, that of the subscribing call's argument to repeat
   */
  public record Twin(Cancellation removal, List<Integer> positions) {}
}

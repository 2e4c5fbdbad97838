package dev.thunkify.libraries;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Events;
import java.util.ArrayList;
import java.util.List;

/** Assertions on a loop over events. */
public final class Loops {
  private Loops() {}

  /** Expects the items, and then a failure of the type, which it returns. */
  public static <T, E extends Throwable> E failsAfter(
      Events<T> events, List<T> items, Class<E> type) {
    List<T> received = new ArrayList<>();
    E failure = assertThrows(type, events.forEach(received::add)::await);
    assertThat(received).isEqualTo(items);
    return failure;
  }
}

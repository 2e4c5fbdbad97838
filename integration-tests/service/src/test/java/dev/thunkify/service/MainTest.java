package dev.thunkify.service;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsWhatTheManualShows() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    new Main(new PrintStream(printed, true, UTF_8)).run();

    assertThat(printed.toString(UTF_8).lines())
        .containsExactly(
            "Watching: [fee 30, stock 1000]",
            "Checkout: paid 1230 cents for hold-1",
            "Checkout after Retry-After: paid 1230 cents for hold-2",
            "Checkout during a shutdown: UNAVAILABLE",
            "Holds made: 3, left: 0",
            "Log-ins: 1")
        .inOrder();
  }
}

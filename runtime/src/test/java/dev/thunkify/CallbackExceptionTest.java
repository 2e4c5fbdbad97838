package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.wiring.Outcomes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What a failure without a Throwable becomes. */
class CallbackExceptionTest {
  private static CallbackException reported(Object... values) {
    return new CallbackException("Channel.publish", "Ack.onRefused", values);
  }

  @Test
  void valuesAreFoundByTheirType() {
    CallbackException failure = reported(null, 507, "full", "again");

    assertThat(failure.values()).containsExactly(null, 507, "full", "again").inOrder();
    assertThat(failure.value(String.class)).isEqualTo("full");
    assertThat(failure.value(int.class)).isEqualTo(507);
    assertThrows(UnsupportedOperationException.class, () -> failure.values().clear());
    assertThat(assertThrows(NoSuchElementException.class, () -> failure.value(Long.class)))
        .hasMessageThat()
        .contains("Ack.onRefused reported no java.lang.Long");
  }

  @Test
  void messageSurvivesValuesThatAreLongOrCannotBeShown() {
    Object broken =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };

    assertThat(reported(new byte[3], "x".repeat(10_000), broken))
        .hasMessageThat()
        .matches("Channel.publish failed: Ack.onRefused\\(byte\\[3], x{200}\\.\\.\\., <a .*>\\)");
  }

  @Test
  void argumentsAreHiddenInTheMessageAlone() {
    CallbackException failure =
        reported("key", "bad open-sesame", "a keyboard").hiding("key", "open-sesame", null);

    assertThat(failure).hasMessageThat().endsWith("(<an argument>, bad <an argument>, a keyboard)");
    assertThat(failure.values()).containsExactly("key", "bad open-sesame", "a keyboard");
  }

  @Test
  void anyPartOfAnArgumentIsHidden() {
    record Login(String name, String word) {}
    List<Object> arguments =
        List.of(
            "ab12",
            "/a?token=ab12",
            "ab12".toCharArray(),
            "ab12".getBytes(UTF_8),
            new String[][] {{"ab12"}},
            List.of("ab12"),
            Map.of("key", "ab12"),
            new Login("ada", "ab12"));

    for (Object argument : arguments) {
      assertThat(reported(403, "no 'ab12', nor ab123").hiding(argument))
          .hasMessageThat()
          .endsWith("(403, no '<an argument>', nor ab123)");
    }
    assertThat(reported(403, 1234L, "bad PIN 1234").hiding(1234))
        .hasMessageThat()
        .endsWith("(403, <an argument>, bad PIN <an argument>)");
  }

  @Test
  void shorteningAValueLeavesNoStartOfAnArgument() {
    assertThat(reported("x".repeat(195) + "open-sesame").hiding("open-sesame"))
        .hasMessageThat()
        .endsWith("x<an argument>...)");
  }

  @Test
  void reportedThrowableIsTheCause() {
    IOException error = new IOException();

    assertThat(reported(5, error).hiding("key")).hasCauseThat().isSameInstanceAs(error);
  }

  @Test
  void objectThatMayQuoteAPartOfAnArgumentIsShownByItsClass() {
    record Problem(int code, String text) {}
    record Request(URI address) {}
    URI address = URI.create("/a?token=secret");
    CallbackException failure =
        reported(address, new Problem(429, "slow down")).hiding(new Request(address));

    assertThat(failure)
        .hasMessageThat()
        .endsWith("(<a java.net.URI>, Problem[code=429, text=slow down])");
  }

  @Test
  void serializationKeepsTheMessageAndDropsTheValues() throws Exception {
    CallbackException failure = reported(new Object());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(failure);
    }

    CallbackException copy =
        (CallbackException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy).hasMessageThat().isEqualTo(failure.getMessage());
    assertThat(copy.values()).isEmpty();
  }

  @Test
  void statusIsAFailureUnlessItIsNullOrZero() {
    assertThat(Outcomes.isFailure(null)).isFalse();
    assertThat(Outcomes.isFailure(0L)).isFalse();
    assertThat(Outcomes.isFailure(new BigDecimal("0.00"))).isFalse();
    assertThat(Outcomes.isFailure(-1)).isTrue();
    assertThat(Outcomes.isFailure("")).isTrue();
  }

  @Test
  void nullErrorNamesBothMethods() {
    IOException error = new IOException();

    assertThat(Outcomes.failure(error, "Saver.write", "Written.onError")).isSameInstanceAs(error);
    Throwable failure = Outcomes.failure(null, () -> reported(5, "full"));
    assertThat(failure).isInstanceOf(NullPointerException.class);
    assertThat(failure)
        .hasMessageThat()
        .startsWith("Channel.publish failed: Ack.onRefused(5, full)");
  }

  @Test
  void interruptOfTheListenersThreadIsNotTheFuturesOutcome() {
    CompletableFuture<String> outcome = new CompletableFuture<>();
    Callback<String> callback =
        (error, value) -> outcome.complete(error == null ? value : "failed");

    Thread.currentThread().interrupt();
    Outcomes.reporter(
            callback,
            () -> {
              Thread.sleep(0);
              return "a";
            })
        .run();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.getNow(null)).isEqualTo("a");
  }
}

package dev.thunkify.libraries.camel;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.apache.camel.AsyncProducer;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CamelTest {
  private static final IOException REFUSAL = new IOException("refused");
  private static final Semaphore GATE = new Semaphore(0);
  private static final BlockingQueue<String> PASSED = new LinkedBlockingQueue<>();

  private static CamelContext camel;

  @BeforeAll
  static void start() throws Exception {
    camel = new DefaultCamelContext();
    RouteBuilder.addRoutes(
        camel,
        routes -> {
          routes.from("direct:greet").transform().simple("hello ${body}");
          routes.from("direct:refuse").throwException(REFUSAL);
          routes.from("direct:later-greet").threads(1).to("direct:greet");
          routes.from("direct:later-refuse").threads(1).to("direct:refuse");
          routes.from("direct:thread").setBody(exchange -> Thread.currentThread());
          routes
              .from("direct:gated")
              .threads(1)
              .process(exchange -> GATE.acquire())
              .process(exchange -> PASSED.add(exchange.getMessage().getBody(String.class)));
        });
    camel.start();
  }

  @AfterAll
  static void stop() {
    camel.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct:greet", "direct:later-greet"})
  void givesTheMessageWhetherOrNotTheRouteGoesOnAsynchronously(String uri) throws Exception {
    assertThat(await(send(uri, "camel")).getBody()).isEqualTo("hello camel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct:refuse", "direct:later-refuse"})
  void theExchangesExceptionIsTheFailure(String uri) throws Exception {
    assertThat(assertThrows(IOException.class, send(uri, "camel")::await))
        .isSameInstanceAs(REFUSAL);
  }

  @Test
  void aRouteRunsOnTheThreadThatStartsItUntilItsFirstAsynchronousStep() throws Exception {
    assertThat(await(send("direct:thread", "")).getBody()).isSameInstanceAs(Thread.currentThread());
  }

  @Test
  void aTimeoutEndsTheWaitAndTheRouteGoesOn() throws Exception {
    assertThrows(
        TimeoutException.class, send("direct:gated", "late").timeout(Duration.ofMillis(20))::await);

    GATE.release();

    assertThat(PASSED.take()).isEqualTo("late");
  }

  private static Thunk<Message> send(String uri, String body) throws Exception {
    AsyncProducer producer = camel.getEndpoint(uri).createAsyncProducer();
    camel.addService(producer);
    return Thunk.defer(
        () -> {
          Exchange exchange = producer.getEndpoint().createExchange();
          exchange.getMessage().setBody(body);
          return AsyncProcessorThunks.wrap(producer).process(exchange);
        });
  }
}

package dev.thunkify.libraries.camel;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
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
import org.apache.camel.RollbackExchangeException;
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
  private static final BlockingQueue<String> TRAIL = new LinkedBlockingQueue<>();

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
          routes.from("seda:greet?pollTimeout=20").to("direct:greet");
          routes.from("seda:refuse?pollTimeout=20").to("direct:refuse");
          routes.from("direct:rollback").markRollbackOnly();
          routes.from("direct:rollback-last").markRollbackOnlyLast();
          routes.from("seda:rollback?pollTimeout=20").markRollbackOnly();
          routes
              .from("direct:handled")
              .onException(IOException.class)
              .handled(true)
              .end()
              .throwException(REFUSAL);
          routes.from("seda:stopped").autoStartup(false).to("direct:greet");
          routes.from("direct:thread").setBody(exchange -> Thread.currentThread());
          routes
              .from("direct:gated")
              .threads(1)
              .process(
                  exchange -> {
                    TRAIL.add("first step");
                    GATE.acquire();
                  })
              .process(exchange -> TRAIL.add("second step"));
          routes
              .from("direct:watched")
              .onCompletion()
              .process(exchange -> TRAIL.add("done"))
              .end()
              .to("direct:gated");
        });
    camel.start();
  }

  @AfterAll
  static void stop() {
    camel.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct:greet", "direct:later-greet", "seda:greet"})
  void givesTheMessageWhetherOrNotTheRouteGoesOnAsynchronously(String uri) throws Exception {
    assertThat(await(send(uri, "camel")).getBody()).isEqualTo("hello camel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct:refuse", "direct:later-refuse", "seda:refuse"})
  void theExchangesExceptionIsTheFailure(String uri) throws Exception {
    assertThat(assertThrows(IOException.class, send(uri, "camel")::await))
        .isSameInstanceAs(REFUSAL);
  }

  @Test
  void aRouteRunsOnTheThreadThatStartsItUntilItsFirstAsynchronousStep() throws Exception {
    assertThat(await(send("direct:thread", "")).getBody()).isSameInstanceAs(Thread.currentThread());
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct:rollback", "direct:rollback-last", "seda:rollback"})
  void aRollbackIsAFailure(String uri) throws Exception {
    assertThrows(RollbackExchangeException.class, send(uri, "camel")::await);
  }

  @Test
  void anExceptionThatTheRouteHandlesIsOnlyInAProperty() throws Exception {
    Exchange exchange = await(send("direct:handled", "camel")).getExchange();

    assertThat(exchange.getProperty(Exchange.EXCEPTION_CAUGHT)).isSameInstanceAs(REFUSAL);
  }

  @Test
  void givingUpStopsTheRouteAfterItsCurrentStep() throws Exception {
    var running = send("direct:watched", "camel").start();
    assertThat(TRAIL.take()).isEqualTo("first step");

    running.cancel(true);
    GATE.release();

    assertThat(TRAIL.take()).isEqualTo("done");
  }

  @Test
  void aTimeoutAroundACoroutineInterruptsAProducerThatBlocks() throws Exception {
    Thunk<Message> request = send("seda:stopped?timeout=0", "camel");
    Duration limit = Duration.ofMillis(50);

    Thunk<Message> bounded = co(() -> await(request)).timeout(limit);

    assertThrows(TimeoutException.class, bounded::await);
  }

  private static Thunk<Message> send(String uri, String body) throws Exception {
    AsyncProducer producer = camel.getEndpoint(uri).createAsyncProducer();
    camel.addService(producer);
    return CamelAdapters.request(producer, body);
  }
}

package dev.thunkify.libraries.sse;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.CallbackException;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.EventStreamSite;
import dev.thunkify.libraries.EventStreamSite.Then;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.sse.EventSources;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SseTest {
  private static final List<String> EVENTS = List.of("id: 1\nevent: price\ndata: a", "data: b");

  private final OkHttpClient client = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();
  private final SseThunks sse = SseThunks.wrap(EventSources.createFactory(client));

  @AfterEach
  void stop() {
    client.dispatcher().executorService().shutdown();
    client.connectionPool().evictAll();
  }

  @Test
  void givesEachEventAsARecordAndThenEnds() throws Exception {
    try (var site = new EventStreamSite(200, EVENTS, Then.END)) {
      Request request = request(site);
      List<String> seen = new ArrayList<>();

      try (var events = sse.newEventSource(request).open()) {
        for (var event : events) {
          seen.add(event.id() + " " + event.type() + " " + event.data());
        }
      }

      assertThat(seen).containsExactly("1 price a", "1 null b").inOrder();
    }
  }

  @Test
  void aBrokenConnectionComesAfterTheEventsBeforeIt() throws Exception {
    try (var site = new EventStreamSite(200, EVENTS, Then.BREAK)) {
      List<String> seen = new ArrayList<>();

      assertThrows(
          IOException.class,
          sse.newEventSource(request(site)).forEach(event -> seen.add(event.data()))::await);

      assertThat(seen).containsExactly("a", "b").inOrder();
    }
  }

  @Test
  void anErrorStatusIsAFailureThatHasTheResponse() throws Exception {
    try (var site = new EventStreamSite(429, List.of(), Then.END)) {
      Request request = new Request.Builder().url(site.url() + "/?token=secret").build();
      var all = sse.newEventSource(request).toList();

      CallbackException failure = assertThrows(CallbackException.class, all::await);
      int status = failure.value(Response.class).code();

      assertThat(status).isEqualTo(429);
      assertThat(failure).hasMessageThat().doesNotContain("secret");
    }
  }

  @Test
  void leavingClosesTheConnection() throws Exception {
    try (var site = new EventStreamSite(200, EVENTS, Then.IDLE)) {
      assertThat(sse.newEventSource(request(site)).first().await().data()).isEqualTo("a");

      site.awaitClientLeaving();
    }
  }

  @Test
  void anOpenStreamCountsAgainstTheDispatchersLimitForItsHost() throws Exception {
    assertThat(client.dispatcher().getMaxRequestsPerHost()).isEqualTo(5);
    client.dispatcher().setMaxRequestsPerHost(1);

    try (var site = new EventStreamSite(200, EVENTS, Then.IDLE);
        var open = sse.newEventSource(request(site)).open()) {
      assertThat(open.take().data()).isEqualTo("a");
      var waiting = sse.newEventSource(request(site)).first().start();

      assertThat(client.dispatcher().queuedCallsCount()).isEqualTo(1);
      waiting.cancel(true);
    }
  }

  @Test
  void theClientsReadTimeoutFailsAQuietStream() throws Exception {
    assertThat(client.readTimeoutMillis()).isEqualTo(10_000);
    OkHttpClient hasty = client.newBuilder().readTimeout(Duration.ofMillis(50)).build();

    try (MockWebServer server = new MockWebServer()) {
      server.enqueue(
          new MockResponse()
              .setBody("data: a\n\n")
              .setHeader("Content-Type", "text/event-stream")
              .setHeader("Content-Length", 1000));
      server.start(InetAddress.getByName("127.0.0.1"), 0);
      Request request = new Request.Builder().url("http://127.0.0.1:" + server.getPort()).build();
      var all = SseThunks.wrap(EventSources.createFactory(hasty)).newEventSource(request).toList();

      assertThrows(SocketTimeoutException.class, all::await);
    }
  }

  @Test
  void blockingTheReaderLosesNothingOfABurst() throws Exception {
    try (var site = new EventStreamSite(200, Collections.nCopies(500, "data: a"), Then.END);
        var events = sse.newEventSource(request(site)).buffer(4, Overflow.BLOCK).open()) {
      assertThat(events.stream().count()).isEqualTo(500);
    }
  }

  private static Request request(EventStreamSite site) {
    return new Request.Builder().url(site.url()).build();
  }
}

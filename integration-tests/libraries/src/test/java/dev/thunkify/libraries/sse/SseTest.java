package dev.thunkify.libraries.sse;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.libraries.EventStreamSite;
import dev.thunkify.libraries.EventStreamSite.Then;
import java.io.IOException;
import java.net.Proxy;
import java.util.ArrayList;
import java.util.List;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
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
  void anErrorStatusIsAFailureThoughItComesWithNoThrowable() throws Exception {
    try (var site = new EventStreamSite(429, List.of(), Then.END)) {
      Exception failure =
          assertThrows(Exception.class, sse.newEventSource(request(site)).toList()::await);

      assertThat(failure).hasMessageThat().contains("newEventSource");
    }
  }

  @Test
  void anInterceptorTurnsTheStatusIntoTheFailure() throws Exception {
    Interceptor strict =
        chain -> {
          Response response = chain.proceed(chain.request());
          if (response.code() >= 400) {
            response.close();
            throw new IOException("Status " + response.code());
          }
          return response;
        };
    var factory = EventSources.createFactory(client.newBuilder().addInterceptor(strict).build());

    try (var site = new EventStreamSite(429, List.of(), Then.END)) {
      var all = SseThunks.wrap(factory).newEventSource(request(site)).toList();

      assertThat(assertThrows(IOException.class, all::await))
          .hasMessageThat()
          .isEqualTo("Status 429");
    }
  }

  @Test
  void leavingClosesTheConnection() throws Exception {
    try (var site = new EventStreamSite(200, EVENTS, Then.IDLE)) {
      assertThat(sse.newEventSource(request(site)).first().await().data()).isEqualTo("a");

      site.awaitClientLeaving();
    }
  }

  private static Request request(EventStreamSite site) {
    return new Request.Builder().url(site.url()).build();
  }
}

package dev.thunkify.libraries.okhttp;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okhttp3.Call;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.SocketPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OkHttpTest {
  private final MockWebServer server = new MockWebServer();
  private final OkHttpClient client =
      new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).retryOnConnectionFailure(false).build();
  private Request request;

  @BeforeEach
  void start() throws IOException {
    server.start(InetAddress.getByName("127.0.0.1"), 0);
    request = new Request.Builder().url("http://127.0.0.1:" + server.getPort()).build();
  }

  @AfterEach
  void stop() throws IOException {
    client.dispatcher().executorService().shutdown();
    client.connectionPool().evictAll();
    server.close();
  }

  /** The generated bridge, and the hand-written one that it replaces. */
  static List<Named<Bridge>> bridges() {
    return List.of(
        Named.of("generated", call -> CallThunks.wrap(call).enqueue().start()),
        Named.of("hand-written", HandWrittenBridge::enqueue));
  }

  @Test
  void givesTheResponseWithoutTheEchoedCall() throws Exception {
    server.enqueue(new MockResponse().setBody("hello"));
    Call call = client.newCall(request);

    Response response = CallThunks.wrap(call).enqueue().await();

    assertThat(response.body().string()).isEqualTo("hello");
  }

  @Test
  void theWrappedClientHandsOutWrappedCalls() throws Exception {
    server.enqueue(new MockResponse().setBody("hello"));
    String text;

    OkHttpClientThunks http = OkHttpClientThunks.wrap(client);
    try (Response response = await(http.newCall(request).enqueue())) {
      text = response.body().string();
    }

    assertThat(text).isEqualTo("hello");
  }

  @ParameterizedTest
  @MethodSource("bridges")
  void anErrorStatusIsAResponse(Bridge bridge) throws Exception {
    server.enqueue(new MockResponse().setResponseCode(500));

    try (Response response = await(bridge.enqueue(client.newCall(request)))) {
      assertThat(response.code()).isEqualTo(500);
    }
  }

  @ParameterizedTest
  @MethodSource("bridges")
  void aDroppedConnectionIsAnIoException(Bridge bridge) {
    server.enqueue(new MockResponse().setSocketPolicy(SocketPolicy.DISCONNECT_AFTER_REQUEST));

    assertThrows(IOException.class, () -> await(bridge.enqueue(client.newCall(request))));
  }

  @Test
  void aCallRunsOnlyOnce() throws Exception {
    server.enqueue(new MockResponse());
    Thunk<Response> once = CallThunks.wrap(client.newCall(request)).enqueue();
    once.await().close();

    assertThrows(IllegalStateException.class, once::await);
  }

  @Test
  void aDeferredCallCanBeRetried() throws Exception {
    server.enqueue(new MockResponse().setSocketPolicy(SocketPolicy.DISCONNECT_AFTER_REQUEST));
    server.enqueue(new MockResponse().setBody("second time"));
    String text;

    OkHttpClientThunks http = OkHttpClientThunks.wrap(client);
    Thunk<Response> patient =
        Thunk.defer(() -> http.newCall(request).enqueue())
            .timeout(Duration.ofSeconds(30))
            .retry(Retry.attempts(3));
    try (Response response = await(patient)) {
      text = response.body().string();
    }

    assertThat(text).isEqualTo("second time");
  }

  @ParameterizedTest
  @MethodSource("bridges")
  void cancellationReachesTheCall(Bridge bridge) throws Exception {
    server.enqueue(new MockResponse().setSocketPolicy(SocketPolicy.NO_RESPONSE));
    Call call = client.newCall(request);
    CompletableFuture<Response> running = bridge.enqueue(call);
    server.takeRequest();
    assertThat(call.isCanceled()).isFalse();

    running.cancel(true);

    assertThat(call.isCanceled()).isTrue();
  }

  interface Bridge {
    CompletableFuture<Response> enqueue(Call call);
  }
}

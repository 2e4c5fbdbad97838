package dev.thunkify.libraries.httpclient;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static dev.thunkify.Co.await;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.LoopbackSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.apache.hc.client5.http.async.methods.SimpleHttpRequest;
import org.apache.hc.client5.http.async.methods.SimpleHttpResponse;
import org.apache.hc.client5.http.async.methods.SimpleRequestBuilder;
import org.apache.hc.client5.http.async.methods.SimpleRequestProducer;
import org.apache.hc.client5.http.async.methods.SimpleResponseConsumer;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.impl.async.HttpAsyncClientBuilder;
import org.apache.hc.client5.http.impl.async.HttpAsyncClients;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.util.TimeValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpClientTest {
  private final HttpAsyncClientBuilder builder =
      HttpAsyncClients.custom().disableAutomaticRetries();
  private LoopbackSite site;
  private CloseableHttpAsyncClient client;

  @BeforeEach
  void startSite() throws IOException {
    site = new LoopbackSite();
  }

  @AfterEach
  void stop() {
    client.close(CloseMode.IMMEDIATE);
    site.close();
  }

  @Test
  void givesTheResponse() throws Exception {
    String url = site.url("/hello");
    client = builder.build();

    client.start();
    HttpClientThunks http = HttpClientThunks.wrap(client);
    SimpleHttpResponse response = await(http.execute(SimpleRequestBuilder.get(url).build()));

    assertThat(response.getBodyText()).isEqualTo("hello");
  }

  @Test
  void aGenericMethodTakesItsResultTypeFromTheConsumer() throws Exception {
    Thunk<SimpleHttpResponse> call =
        start()
            .execute(SimpleRequestProducer.create(get("/hello")), SimpleResponseConsumer.create());

    assertThat(call.await().getBodyText()).isEqualTo("hello");
  }

  @Test
  void aDroppedConnectionIsAnIoException() {
    assertThrows(IOException.class, start().execute(get("/drop"))::await);
  }

  @Test
  void aClientThatWasNotStartedFailsTheThunk() {
    client = builder.build();

    assertThrows(
        CancellationException.class, HttpClientThunks.wrap(client).execute(get("/hello"))::await);
  }

  @Test
  void theLibrarysOwnCancellationIsACancellationException() {
    builder.addExecInterceptorFirst(
        "cancel", (request, body, scope, chain, callback) -> scope.cancellableDependency.cancel());

    assertThrows(CancellationException.class, start().execute(get("/hello"))::await);
  }

  @Test
  void cancellationClosesTheConnection() throws Exception {
    // HttpClient cancels the step that registered last. Unless its I/O thread is held back,
    // execute can register the finished connect step after the exchange, which then runs on.
    CountDownLatch executeReturned = new CountDownLatch(1);
    builder.addExecInterceptorLast(
        "hold",
        (request, body, scope, chain, callback) -> {
          awaitUninterruptibly(executeReturned);
          chain.proceed(request, body, scope, callback);
        });
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      SimpleHttpRequest request =
          SimpleRequestBuilder.get("http://127.0.0.1:" + server.getLocalPort()).build();
      CompletableFuture<SimpleHttpResponse> running = start().execute(request).start();
      executeReturned.countDown();
      try (Socket peer = server.accept()) {
        peer.setSoTimeout(60_000);
        assertThat(peer.getInputStream().read()).isEqualTo('G');

        running.cancel(true);

        assertThat(isClosedByTheClient(peer)).isTrue();
      }
    }
  }

  @Test
  void aResponseTimeoutClosesAConnectionThatIsNeverAnswered() throws Exception {
    RequestConfig config = RequestConfig.custom().setResponseTimeout(100, MILLISECONDS).build();
    builder.setDefaultRequestConfig(config);
    builder.setIOReactorConfig(
        IOReactorConfig.custom().setSelectInterval(TimeValue.ofMilliseconds(10)).build());
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      var request = SimpleRequestBuilder.get("http://127.0.0.1:" + server.getLocalPort()).build();

      assertThrows(SocketTimeoutException.class, start().execute(request)::await);

      try (Socket peer = server.accept()) {
        peer.setSoTimeout(60_000);
        assertThat(isClosedByTheClient(peer)).isTrue();
      }
    }
  }

  private static boolean isClosedByTheClient(Socket peer) throws IOException {
    try {
      peer.getInputStream().readAllBytes();
      return true;
    } catch (SocketException reset) {
      return true;
    } catch (SocketTimeoutException stillOpen) {
      return false;
    }
  }

  private HttpClientThunks start() {
    client = builder.build();
    client.start();
    return HttpClientThunks.wrap(client);
  }

  private SimpleHttpRequest get(String path) {
    return SimpleRequestBuilder.get(site.url(path)).build();
  }
}

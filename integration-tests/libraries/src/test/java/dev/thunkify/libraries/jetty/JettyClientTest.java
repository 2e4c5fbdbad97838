package dev.thunkify.libraries.jetty;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.HOURS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.LoopbackSite;
import dev.thunkify.libraries.jetty.JettyClientAdapters.Reply;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.UnsupportedCharsetException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.Request;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class JettyClientTest {
  private static LoopbackSite site;
  private static HttpClient client;

  @BeforeAll
  static void start() throws Exception {
    site = new LoopbackSite();
    client = new HttpClient();
    client.start();
  }

  @AfterAll
  static void stop() throws Exception {
    client.stop();
    site.close();
  }

  @Test
  void eachRunGivesTheStatusAndTheWholeBody() throws Exception {
    String url = site.url("/hello");

    Thunk<Reply> get = Thunk.defer(() -> RequestThunks.wrap(client.newRequest(url)).send());

    assertThat(get.await()).isEqualTo(new Reply(200, "hello"));
    assertThat(get.await()).isEqualTo(new Reply(200, "hello"));
  }

  @Test
  void anErrorStatusIsAReply() throws Exception {
    assertThat(await(send("/missing")).status()).isEqualTo(404);
  }

  @Test
  void anUnknownCharsetIsAFailure() {
    site.serve("/binary", "text/plain; charset=binary", new byte[1]);

    assertThrows(UnsupportedCharsetException.class, send("/binary")::await);
  }

  @Test
  void aBodyOfMoreThanTwoMebibytesIsAFailure() {
    site.serve("/large", "text/plain", new byte[(2 << 20) + 1]);

    assertThat(assertThrows(IllegalArgumentException.class, send("/large")::await))
        .hasMessageThat()
        .contains("capacity 2097152");
  }

  @Test
  void aDroppedConnectionIsTheFailureInTheResult() {
    assertThrows(IOException.class, send("/drop")::await);
  }

  @Test
  void aTimeoutClosesTheConnection() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Request request = client.newRequest("127.0.0.1", silent.getLocalPort()).idleTimeout(1, HOURS);
      CompletableFuture<Reply> running = RequestThunks.wrap(request).send().start();
      try (Socket connection = silent.accept()) {
        assertThat(connection.getInputStream().read()).isEqualTo('G');

        assertThrows(
            TimeoutException.class, Thunk.from(running).timeout(Duration.ofMillis(1))::await);

        assertThat(new String(connection.getInputStream().readAllBytes(), UTF_8))
            .startsWith("ET /");
        assertThat(request.getAbortCause()).isInstanceOf(CancellationException.class);
      }
    }
  }

  private static Thunk<Reply> send(String path) {
    return RequestThunks.wrap(client.newRequest(site.url(path))).send();
  }
}

package dev.thunkify.libraries.undertow;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.libraries.Eventually.eventually;
import static dev.thunkify.libraries.undertow.CoroutineHandler.charsetOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.RawHttp;
import dev.thunkify.libraries.Uncaught;
import io.undertow.Handlers;
import io.undertow.Undertow;
import io.undertow.io.Receiver;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.websockets.core.WebSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndertowTest {
  private static final Duration PATIENTLY = Duration.ofMinutes(2);

  private final CompletableFuture<HttpServerExchange> reading = new CompletableFuture<>();
  private final Uncaught uncaught = new Uncaught();
  private final CompletableFuture<WebSocketChannel> connected = new CompletableFuture<>();
  private Undertow server;
  private WebSocket peer;

  @AfterEach
  void stop() {
    if (peer != null) {
      peer.abort();
    }
    server.stop();
    uncaught.close();
  }

  @Test
  void receivesABodyThatCameWithItsHeaders() throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(PATIENTLY)), 5, "hello")) {
      assertThat(client.response()).endsWith("HELLO");
    }
  }

  @Test
  void theExchangeOutlivesTheCallbackOfABodyThatComesLater() throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(PATIENTLY)), 5, "he")) {
      HttpServerExchange exchange = reading.get();
      eventually(() -> assertThat(exchange.isRequestChannelAvailable()).isFalse());

      client.send("llo");

      assertThat(client.response()).endsWith("HELLO");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "text/plain; charset=utf-8, UTF-8",
    "text/plain; charset=\"ISO-8859-1\", ISO-8859-1",
    "application/json, UTF-8"
  })
  void decodesTheCharsetThatTheRequestNamesOrElseUtf8(String type, Charset sent) throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(PATIENTLY)), type, "café".getBytes(sent))) {
      assertThat(client.response()).endsWith("CAFÉ");
    }
  }

  @Test
  void whatTheHandlerThrowsIsA500AndIsReported() throws Exception {
    int port = serve(new CoroutineHandler(exchange -> Integer.parseInt("x")));

    try (RawHttp client = new RawHttp(port, 0, "")) {
      assertThat(client.response()).startsWith("HTTP/1.1 500");
      assertThat(uncaught.next()).isInstanceOf(NumberFormatException.class);
    }
  }

  @Test
  void aBodyThatIsCutShortIsAFailure() throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(PATIENTLY)), 5, "he")) {
      client.hangUp();

      assertThat(uncaught.next()).isInstanceOf(IOException.class);
    }
  }

  @Test
  void theSecondCallbackReportsTheFailure() throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(PATIENTLY)), 5000, "")) {
      assertThat(uncaught.next()).isInstanceOf(Receiver.RequestToLargeException.class);
      assertThat(client.response()).isEmpty();
    }
  }

  @Test
  void aTimeoutLetsTheHandlerDropAClientThatStalls() throws Exception {
    try (RawHttp client = new RawHttp(serve(shouting(Duration.ofMillis(50))), 5, "he")) {
      assertThat(uncaught.next()).isInstanceOf(TimeoutException.class);
      assertThat(client.response()).isEmpty();
    }
  }

  @Test
  void sendsOnAWebSocket() throws Exception {
    CompletableFuture<String> heard = new CompletableFuture<>();
    WebSocketChannel channel =
        connect(
            new WebSocket.Listener() {
              @Override
              public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                heard.complete(text.toString());
                return null;
              }
            });

    await(WebSocketsThunks.sendText("hello", channel));

    assertThat(heard.get()).isEqualTo("hello");
  }

  @Test
  void aSendOnAClosedWebSocketFails() throws Exception {
    WebSocketChannel channel = connect(new WebSocket.Listener() {});
    channel.close();

    assertThrows(IOException.class, WebSocketsThunks.sendText("late", channel)::await);
  }

  @Test
  void aTimeoutClosesAWebSocketWhosePeerDoesNotRead() throws Exception {
    WebSocketChannel channel =
        connect(
            new WebSocket.Listener() {
              @Override
              public void onOpen(WebSocket socket) {} // Asks for nothing.
            });
    Thunk<Void> send =
        WebSocketsThunks.sendText("x".repeat(1 << 20), channel).timeout(Duration.ofMillis(100));

    assertThrows(
        TimeoutException.class,
        () -> {
          while (true) {
            send.await(); // until the sockets' buffers are full
          }
        });

    eventually(() -> assertThat(channel.isOpen()).isFalse());
  }

  private HttpHandler shouting(Duration limit) {
    HttpHandler shout =
        new CoroutineHandler(
            exchange -> {
              ReceiverThunks receiver = ReceiverThunks.wrap(exchange.getRequestReceiver());
              receiver.unwrap().setMaxBufferSize(1000);
              String text = await(receiver.receiveFullString(charsetOf(exchange)).timeout(limit));
              exchange.getResponseHeaders().put(Headers.CONTENT_TYPE, "text/plain; charset=utf-8");
              exchange.getResponseSender().send(text.toUpperCase(Locale.ROOT));
            });
    return exchange -> {
      reading.complete(exchange);
      shout.handleRequest(exchange);
    };
  }

  private WebSocketChannel connect(WebSocket.Listener listener) throws Exception {
    int port = serve(Handlers.websocket((exchange, channel) -> connected.complete(channel)));
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    peer =
        client
            .newWebSocketBuilder()
            .buildAsync(URI.create("ws://127.0.0.1:" + port), listener)
            .get();
    return connected.get();
  }

  private int serve(HttpHandler handler) {
    server =
        Undertow.builder()
            .addHttpListener(0, "127.0.0.1")
            .setIoThreads(1)
            .setHandler(handler)
            .build();
    server.start();
    return ((InetSocketAddress) server.getListenerInfo().get(0).getAddress()).getPort();
  }
}

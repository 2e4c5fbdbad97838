package dev.thunkify.libraries.websocket;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import java.io.IOException;
import java.net.InetAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.QueueDispatcher;
import okhttp3.mockwebserver.RecordedRequest;

/** Accepts one WebSocket, and tells how it ended. */
final class SocketServer implements AutoCloseable {
  private final MockWebServer server = new MockWebServer();
  private final CompletableFuture<String> ending = new CompletableFuture<>();

  /** Runs the script once a client has connected, and returns the address to connect to. */
  String play(Consumer<WebSocket> script) throws IOException {
    return answer(
        new MockResponse()
            .withWebSocketUpgrade(
                new WebSocketListener() {
                  @Override
                  public void onOpen(WebSocket socket, Response response) {
                    script.accept(socket);
                  }

                  @Override
                  public void onClosing(WebSocket socket, int code, String reason) {
                    ending.complete("closed " + code);
                  }

                  @Override
                  public void onFailure(WebSocket socket, Throwable error, Response response) {
                    ending.complete("dropped");
                  }
                }));
  }

  /** Closes a cursor between the client's request and the answer that accepts it. */
  void assertDroppedAfterLeavingDuringTheHandshake(Function<String, Events<?>> client)
      throws Exception {
    CompletableFuture<Void> asked = new CompletableFuture<>();
    CompletableFuture<Void> left = new CompletableFuture<>();
    server.setDispatcher(
        new QueueDispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) throws InterruptedException {
            asked.complete(null);
            left.join();
            return super.dispatch(request);
          }
        });
    Cursor<?> cursor = client.apply(play(socket -> {})).open();
    asked.get();
    cursor.close();
    left.complete(null);

    assertThat(ending()).isEqualTo("dropped");
  }

  String refuse() throws IOException {
    return answer(new MockResponse().setResponseCode(403));
  }

  String ending() throws Exception {
    return ending.get();
  }

  private String answer(MockResponse response) throws IOException {
    server.enqueue(response);
    server.start(InetAddress.getByName("127.0.0.1"), 0);
    return "ws://127.0.0.1:" + server.getPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}

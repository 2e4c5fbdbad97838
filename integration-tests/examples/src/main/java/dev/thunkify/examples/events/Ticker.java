package dev.thunkify.examples.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.thunkify.Thunk;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A server on loopback that sends one client a line now and then, for as long as it listens. */
final class Ticker implements AutoCloseable {
  private final Duration pause;
  private final HttpServer server;
  private final CompletableFuture<Integer> sentUntilLeft = new CompletableFuture<>();

  Ticker(Duration pause) throws IOException {
    this.pause = pause;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::tick);
    server.start();
  }

  URI url() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  /** Waits until a write fails because the client has gone, and gives the lines sent by then. */
  Thunk<Integer> clientLeft() {
    return Thunk.observe(sentUntilLeft);
  }

  private void tick(HttpExchange exchange) {
    int sent = 0;
    try (exchange) {
      exchange.sendResponseHeaders(200, 0);
      while (true) {
        exchange.getResponseBody().write(("tick " + (sent + 1) + "\n").getBytes(UTF_8));
        exchange.getResponseBody().flush();
        sent++;
        Thread.sleep(pause.toMillis());
      }
    } catch (IOException gone) {
      sentUntilLeft.complete(sent);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      sentUntilLeft.completeExceptionally(stopped);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

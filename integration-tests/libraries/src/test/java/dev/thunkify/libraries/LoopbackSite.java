package dev.thunkify.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CountDownLatch;

/**
 * Serves {@code /hello}, drops the connection at {@code /drop}, and never answers {@code /hang}.
 */
public final class LoopbackSite implements AutoCloseable {
  private final CountDownLatch hanging = new CountDownLatch(1);
  private final HttpServer server;

  public LoopbackSite() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/hello", LoopbackSite::hello);
    server.createContext("/drop", HttpExchange::close);
    server.createContext("/hang", exchange -> hanging.countDown());
    server.start();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** Adds a page. */
  public void serve(String path, String contentType, byte[] body) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", contentType);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }

  public void awaitHangingRequest() throws InterruptedException {
    hanging.await();
  }

  private static void hello(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", "text/plain");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(200, -1);
      } else {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write("hello".getBytes(UTF_8));
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

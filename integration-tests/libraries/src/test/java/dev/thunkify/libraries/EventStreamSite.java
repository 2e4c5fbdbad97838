package dev.thunkify.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** Answers every request with server-sent events, and notices a client that leaves. */
public final class EventStreamSite implements AutoCloseable {
  /** What follows the events. */
  public enum Then {
    END,
    /** Closes the connection in the middle of the response. */
    BREAK,
    /** Sends comments, which are no events, until the client has gone. */
    IDLE
  }

  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch left = new CountDownLatch(1);
  private final Semaphore gate = new Semaphore(1);
  private final HttpServer server;

  public EventStreamSite(int status, List<String> events, Then then) throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", exchange -> answer(exchange, status, events, then));
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Keeps the answer back until {@link #release}. */
  public void hold() {
    gate.acquireUninterruptibly();
  }

  public void release() {
    gate.release();
  }

  public void awaitRequest() throws InterruptedException {
    asked.await();
  }

  public void awaitClientLeaving() throws InterruptedException {
    left.await();
  }

  private void answer(HttpExchange exchange, int status, List<String> events, Then then)
      throws IOException {
    exchange.getRequestBody().readAllBytes();
    asked.countDown();
    hold();
    release();
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    try {
      exchange.sendResponseHeaders(status, 0);
      OutputStream out = exchange.getResponseBody();
      for (String event : events) {
        out.write((event + "\n\n").getBytes(UTF_8));
      }
      out.flush();
      while (then == Then.IDLE) {
        LockSupport.parkNanos(5_000_000);
        out.write(":\n\n".getBytes(UTF_8));
        out.flush();
      }
    } catch (IOException gone) {
      left.countDown();
      throw gone;
    }
    if (then == Then.BREAK) {
      throw new IOException("The server drops the connection of a handler that throws");
    }
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

package dev.thunkify.service.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** A payment provider with a fee of 30 cents, which is sometimes too busy for a charge. */
public final class PaymentServer implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final AtomicInteger logIns = new AtomicInteger();
  private final AtomicInteger callsWithDeadline = new AtomicInteger();
  private final IntSupplier delayMillis;
  private final BooleanSupplier busy;

  public PaymentServer(IntSupplier delayMillis, BooleanSupplier busy) throws IOException {
    this.delayMillis = delayMillis;
    this.busy = busy;
    server.createContext("/token", call -> answer(call, 200, "token-" + logIns.incrementAndGet()));
    server.createContext("/fee", call -> answer(call, 200, "30"));
    server.createContext("/charge", this::charge);
    server.setExecutor(threads);
    server.start();
  }

  private void charge(HttpExchange call) throws IOException {
    String cents = new String(call.getRequestBody().readAllBytes(), UTF_8).replace("cents=", "");
    String key = call.getRequestHeaders().getFirst("Idempotency-Key");
    if (busy.getAsBoolean()) {
      call.getResponseHeaders().set("Retry-After", "1");
      answer(call, 429, "busy");
    } else {
      answer(call, 200, "paid " + cents + " cents for " + key);
    }
  }

  private void answer(HttpExchange call, int status, String text) throws IOException {
    callsWithDeadline.addAndGet(call.getRequestHeaders().containsKey("Timeout-Millis") ? 1 : 0);
    try (call) {
      MILLISECONDS.sleep(delayMillis.getAsInt());
      byte[] body = text.getBytes(UTF_8);
      call.sendResponseHeaders(status, body.length);
      call.getResponseBody().write(body);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  public String url() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  public int logIns() {
    return logIns.get();
  }

  public int callsWithDeadline() {
    return callsWithDeadline.get();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}

package dev.thunkify.libraries.undertow;

import static dev.thunkify.Co.co;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.SameThreadExecutor;
import java.nio.charset.Charset;
import org.xnio.IoUtils;

/** Runs a handler in a coroutine, so that it may await. */
record CoroutineHandler(HttpHandler body) implements HttpHandler {
  @Override
  public void handleRequest(HttpServerExchange exchange) {
    exchange.dispatch(SameThreadExecutor.INSTANCE, co(() -> handle(exchange))::startDetached);
  }

  private void handle(HttpServerExchange exchange) throws Exception {
    try {
      body.handleRequest(exchange);
    } catch (Throwable error) {
      if (exchange.isRequestComplete() && !exchange.isResponseStarted()) {
        exchange.setStatusCode(500).endExchange();
      } else {
        IoUtils.safeClose(exchange.getConnection()); // Ending would wait for a client that stalls.
      }
      throw error;
    }
  }

  /** Undertow's own {@code getRequestCharset} gives Latin-1 if the request names no charset. */
  static Charset charsetOf(HttpServerExchange exchange) {
    String type = exchange.getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    String name = type == null ? null : Headers.extractQuotedValueFromHeader(type, "charset");
    return name == null ? UTF_8 : Charset.forName(name);
  }
}

package dev.thunkify.examples.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One request, and the response that the layers build for it. Nothing is sent until all return. */
final class Context {
  private static final Gson GSON = new Gson();
  private static final Pattern HEADER_VALUE = Pattern.compile("[\\x20-\\x7E]*");

  private final HttpExchange exchange;
  private final boolean trustProxy;
  private @Nullable Integer status;
  private @Nullable String body;

  Context(HttpExchange exchange, boolean trustProxy) {
    this.exchange = exchange;
    this.trustProxy = trustProxy;
  }

  String method() {
    return exchange.getRequestMethod();
  }

  /** The path as it was sent, still percent-encoded. */
  String path() {
    return exchange.getRequestURI().getRawPath();
  }

  /** The first value of a query parameter, decoded. */
  Optional<String> query(String name) {
    String query = requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    return Pattern.compile("&")
        .splitAsStream(query)
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
        .findFirst();
  }

  /** A request header that is a list, with its lines joined by commas. */
  Optional<String> requestHeader(String name) {
    return Optional.ofNullable(exchange.getRequestHeaders().get(name))
        .map(lines -> String.join(",", lines));
  }

  /** The offered media type that the client likes best, if it takes any. */
  Optional<String> accepts(String... offers) {
    header("Vary", "Accept");
    return Accept.choose(requestHeader("Accept").orElse(""), List.of(offers));
  }

  /** The client's address. A proxy adds the last entry; the client can forge all before it. */
  String ip() {
    String forwarded = trustProxy ? requestHeader("X-Forwarded-For").orElse("") : "";
    String last = forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
    return last.isEmpty() ? exchange.getRemoteAddress().getAddress().getHostAddress() : last;
  }

  /** The status that a layer set; otherwise 200 with a body and 404 without. */
  int status() {
    return requireNonNullElse(status, body == null ? 404 : 200);
  }

  void status(int code) {
    status = code;
  }

  /** Sets a response header. Anything but printable ASCII could end its line, and is refused. */
  void header(String name, String value) {
    if (!HEADER_VALUE.matcher(value).matches()) {
      throw new IllegalArgumentException(name + " takes printable ASCII only: encode the value");
    }
    exchange.getResponseHeaders().set(name, value);
  }

  Optional<String> body() {
    return Optional.ofNullable(body);
  }

  void body(String text) {
    header("Content-Type", "text/plain; charset=utf-8");
    body = text;
  }

  void json(Object value) {
    header("Content-Type", "application/json");
    body = GSON.toJson(value);
  }

  void redirect(URI target) {
    status(302);
    header("Location", target.toASCIIString());
  }

  /** Drops the half-built response for a 500 that tells the client nothing about the cause. */
  void replaceWithServerError() {
    exchange.getResponseHeaders().clear();
    status(500);
    body("Internal Server Error");
  }

  void send() throws IOException {
    int code = status();
    if (code == 404 && body == null) {
      body("Not Found");
    }
    // Keeps a browser from taking echoed text for HTML.
    header("X-Content-Type-Options", "nosniff");
    if (body == null || code == 204 || code == 304 || method().equals("HEAD")) {
      exchange.sendResponseHeaders(code, -1);
    } else {
      byte[] bytes = body.getBytes(UTF_8);
      exchange.sendResponseHeaders(code, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }
}

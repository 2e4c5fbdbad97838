package dev.thunkify.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MINUTES;

import com.sun.net.httpserver.HttpServer;
import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import okhttp3.Call;
import okhttp3.ConnectionPool;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** OkHttp calls to the JDK's server on loopback, over connections that stay open. */
@Thunkify(of = Call.class, cancel = "cancel")
public class OkHttpCalls extends RealCalls<Response> {
  private static final InetAddress HOST = InetAddress.getLoopbackAddress();

  /** OkHttp counts a call until its callback has returned, by when the next one has started. */
  private static final int ROOM = 2 * IN_FLIGHT;

  private final HttpServer server = serve();
  private final Request request =
      new Request.Builder()
          .url(
              new HttpUrl.Builder()
                  .scheme("http")
                  .host(HOST.getHostAddress())
                  .port(server.getAddress().getPort())
                  .build())
          .build();
  private final OkHttpClient client =
      new OkHttpClient.Builder()
          .proxy(Proxy.NO_PROXY)
          .connectionPool(new ConnectionPool(ROOM, 5, MINUTES))
          .build();

  public OkHttpCalls() {
    client.dispatcher().setMaxRequests(ROOM);
    client.dispatcher().setMaxRequestsPerHost(ROOM);
  }

  private static HttpServer serve() {
    // Otherwise each reply's body waits 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    byte[] body = REPLY.getBytes(UTF_8);
    try {
      HttpServer server = HttpServer.create(new InetSocketAddress(HOST, 0), ROOM);
      server.createContext(
          "/",
          exchange -> {
            try (exchange) {
              exchange.sendResponseHeaders(200, body.length);
              exchange.getResponseBody().write(body);
            }
          });
      server.start();
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  Runnable call(Callback<Response> callback) {
    Call call = client.newCall(request);
    call.enqueue(
        new okhttp3.Callback() {
          @Override
          public void onResponse(Call same, Response response) {
            callback.succeed(response);
          }

          @Override
          public void onFailure(Call same, IOException error) {
            callback.fail(error);
          }
        });
    return call::cancel;
  }

  @Override
  Thunk<Response> thunk() {
    return CallThunks.wrap(client.newCall(request)).enqueue();
  }

  @Override
  int read(Response reply) {
    try (reply) {
      return requireNonNull(reply.body()).bytes().length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  void stop() {
    client.dispatcher().executorService().shutdown();
    client.connectionPool().evictAll();
    server.stop(0);
  }
}

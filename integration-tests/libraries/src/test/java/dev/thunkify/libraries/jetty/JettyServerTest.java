package dev.thunkify.libraries.jetty;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.libraries.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.RawHttp;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.ArrayByteBufferPool;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.RetainableByteBuffer;
import org.eclipse.jetty.io.content.AsyncContent;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JettyServerTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
  private final ArrayByteBufferPool.Tracking pool = new ArrayByteBufferPool.Tracking();
  private final CompletableFuture<Object> seen = new CompletableFuture<>();

  @AfterEach
  void stop() throws Exception {
    server.stop();
  }

  @Test
  void aHandlerReadsAndWritesInACoroutine() throws Exception {
    try (RawHttp client = new RawHttp(serve(new Shouting()), 5, "hello")) {
      assertThat(client.response()).endsWith("HELLO");
    }
  }

  @ParameterizedTest
  @CsvSource({"text/plain; charset=ISO-8859-1, ISO-8859-1", "application/json, UTF-8"})
  void decodesTheCharsetThatTheRequestNamesOrElseUtf8(String type, Charset sent) throws Exception {
    try (RawHttp client = new RawHttp(serve(new Shouting()), type, "café".getBytes(sent))) {
      assertThat(client.response()).endsWith("CAFÉ");
    }
  }

  @Test
  void whatTheCoroutineThrowsIsA500() throws Exception {
    int port = serve(new Shouting());

    try (RawHttp client = new RawHttp(port, "text/plain; charset=unknown", new byte[0])) {
      assertThat(client.response()).startsWith("HTTP/1.1 500");
    }
  }

  @Test
  void aBodyThatIsCutShortIsAFailure() throws Exception {
    int port = serve((request, response) -> SourceThunks.asString(request, UTF_8));
    try (RawHttp client = new RawHttp(port, 5, "he")) {
      client.hangUp();

      assertThat(seen.get().toString()).contains("Early EOF");
    }
  }

  @Test
  void aLentBufferIsKeptUntilItsReceiverReleasesIt() throws Exception {
    AsyncContent source = new AsyncContent();
    Callback.Completable released = new Callback.Completable();
    source.write(true, UTF_8.encode("hello"), released);

    var buffer = await(SourceThunks.asRetainableByteBuffer(source, pool, false, 1024));

    assertThat(BufferUtil.toString(buffer.getByteBuffer())).isEqualTo("hello");
    assertThat(released.isDone()).isFalse();
    assertThat(buffer.release()).isTrue();
    assertThat(released.isDone()).isTrue();
  }

  @Test
  void aBufferThatNobodyReceivesIsReleased() {
    AsyncContent source = new AsyncContent();
    Callback.Completable released = new Callback.Completable();
    source.write(true, UTF_8.encode("hello"), released);
    var reading = SourceThunks.asRetainableByteBuffer(source, pool, false, 1024);
    Thunk<RetainableByteBuffer> failing =
        Thunk.defer(
            () -> {
              assertThat(released.isDone()).isFalse();
              throw new TimeoutException();
            });

    assertThrows(TimeoutException.class, () -> await(List.of(reading, failing)));

    assertThat(released.isDone()).isTrue();
  }

  @Test
  void aTimeoutFailsTheSourceAndReturnsWhatWasRead() throws Exception {
    AsyncContent source = new AsyncContent();
    source.write(false, UTF_8.encode("he"), Callback.NOOP);
    var reading = SourceThunks.asRetainableByteBuffer(source, pool, false, 1024);

    assertThrows(TimeoutException.class, reading.timeout(Duration.ofMillis(20))::await);

    eventually(() -> assertThat(Content.Chunk.isFailure(source.read())).isTrue());
    assertThat(source.read().getFailure()).isInstanceOf(CancellationException.class);
    eventually(() -> assertThat(pool.getLeaks()).isEmpty());
  }

  @Test
  void theThunkFormOfAHandlerThatDeclinesNeverEnds() throws Exception {
    HandlerThunks declining = HandlerThunks.wrap(new Handler.Sequence());
    int port =
        serve(
            (request, response) ->
                declining.handle(request, response).timeout(Duration.ofMillis(50)));

    try (RawHttp client = new RawHttp(port, 0, "")) {
      assertThat(client.response()).startsWith("HTTP/1.1 500");
      assertThat(seen.get()).isInstanceOf(TimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOfferSaysWhetherTheHandlerTookTheRequest(boolean takes) throws Exception {
    Handler inner = takes ? new Shouting() : new Handler.Sequence();
    int port = serve((request, response) -> JettyServerAdapters.offer(inner, request, response));

    try (RawHttp client = new RawHttp(port, 2, "hi")) {
      assertThat(client.response().endsWith("HI")).isEqualTo(takes);
      assertThat(seen.get()).isEqualTo(takes);
    }
  }

  /** Serves each request with a thunk, whose value or failure goes to {@link #seen}. */
  private int serve(BiFunction<Request, Response, Thunk<?>> work) throws Exception {
    return serve(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            callback.completeWith(
                work.apply(request, response)
                    .start()
                    .whenComplete((value, error) -> seen.complete(error == null ? value : error)));
            return true;
          }
        });
  }

  private int serve(Handler handler) throws Exception {
    server.setHandler(handler);
    server.start();
    return ((ServerConnector) server.getConnectors()[0]).getLocalPort();
  }

  private static final class Shouting extends Handler.Abstract {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
      Thunk<Void> shout =
          co(
              () -> {
                Charset charset = requireNonNullElse(Request.getCharset(request), UTF_8);
                String text = await(SourceThunks.asString(request, charset).timeout(LIMIT));
                response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
                await(SinkThunks.write(response, true, text.toUpperCase(Locale.ROOT)));
              });
      callback.completeWith(shout.start());
      return true;
    }
  }
}

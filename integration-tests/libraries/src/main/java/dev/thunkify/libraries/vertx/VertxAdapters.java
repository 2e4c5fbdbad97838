package dev.thunkify.libraries.vertx;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import io.vertx.core.AsyncResult;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.FileSystem;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import io.vertx.core.shareddata.AsyncMap;

/** One adapter serves all of Vert.x. */
@Thunkify(of = Vertx.class, deep = true, only = "close")
@Thunkify(of = FileSystem.class, deep = true, discard = "close")
@Thunkify(of = EventBus.class, deep = true, only = "request")
@Thunkify(of = NetClient.class, deep = true, discard = "close")
@Thunkify(of = AsyncMap.class)
@Thunkify(
    of = AsyncFile.class,
    events = "handler",
    skip = {"drainHandler", "endHandler", "exceptionHandler"},
    adapters = VertxStreams.class)
@Thunkify(
    of = NetSocket.class,
    events = "handler",
    skip = {"closeHandler", "drainHandler", "endHandler", "exceptionHandler"},
    adapters = VertxStreams.class)
@Thunkify(
    of = HttpClientResponse.class,
    only = "handler",
    events = "handler",
    adapters = VertxStreams.class)
@Thunkify(
    of = MessageConsumer.class,
    only = "handler",
    events = "handler",
    adapters = VertxStreams.class)
final class VertxAdapters {
  private VertxAdapters() {}

  @Thunkify.Adapter
  static <T> Handler<AsyncResult<T>> handler(Callback<T> callback) {
    return result -> callback.done(result.cause(), result.result());
  }

  /** A socket drops what arrives before it has a handler, unless it is paused. */
  @Thunkify.Adapter(methods = "connect")
  static Handler<AsyncResult<NetSocket>> paused(Callback<NetSocket> callback) {
    return result -> handler(callback).handle(result.map(NetSocket::pause));
  }
}

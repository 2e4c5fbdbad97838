package dev.thunkify.libraries.vertx;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import io.vertx.core.Handler;
import io.vertx.core.streams.ReadStream;

/** A stream has three setters. The wrapper calls one, and the adapter the other two. */
@Thunkify(of = ReadStream.class, events = "handler")
final class VertxStreams {
  private VertxStreams() {}

  @Thunkify.Adapter(methods = "handler")
  static <T> Handler<T> items(Emitter<T> emitter, ReadStream<T> stream) {
    stream.pause().exceptionHandler(emitter::fail).endHandler(end -> emitter.end());
    emitter.onDemand(stream::fetch);
    emitter.onClose(() -> stream.handler(null));
    return emitter::emit;
  }
}

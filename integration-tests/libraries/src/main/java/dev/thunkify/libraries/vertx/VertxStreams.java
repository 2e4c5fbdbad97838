package dev.thunkify.libraries.vertx;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.streams.ReadStream;

/** A stream has three setters. The wrapper calls {@code handler}, and the adapter the others. */
final class VertxStreams {
  private VertxStreams() {}

  /** Only for a stream whose {@code pause} holds its source back. */
  @Thunkify.Adapter(methods = "handler", unsubscribes = true)
  static Handler<Buffer> chunks(Emitter<Buffer> emitter, ReadStream<Buffer> stream) {
    stream.pause().exceptionHandler(emitter::fail).endHandler(end -> emitter.end());
    emitter.onDemand(stream::fetch);
    emitter.onClose(() -> stream.handler(null).resume()); // A paused stream keeps its connection.
    return emitter::emit;
  }

  /** Never pauses the consumer, since Vert.x would then drop messages in silence. */
  @Thunkify.Adapter(methods = "handler", unsubscribes = true)
  static <T> Handler<Message<T>> messages(
      Emitter<Message<T>> emitter, MessageConsumer<T> consumer) {
    consumer.endHandler(end -> emitter.end());
    consumer.completionHandler(
        registration -> {
          if (registration.failed()) {
            emitter.fail(registration.cause());
          }
        });
    emitter.onClose(consumer::unregister);
    return emitter::emit;
  }
}

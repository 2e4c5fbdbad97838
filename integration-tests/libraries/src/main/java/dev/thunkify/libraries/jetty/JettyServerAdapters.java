package dev.thunkify.libraries.jetty;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.RetainableByteBuffer;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Promise;

/** What a handler needs: to read, to write, and to pass a request on. */
@Thunkify(of = Content.Sink.class, name = "SinkThunks", only = "write")
@Thunkify(
    of = Content.Source.class,
    name = "SourceThunks",
    only = {"asString", "asRetainableByteBuffer"},
    discard = "release")
@Thunkify(of = Request.Handler.class, name = "HandlerThunks", only = "handle")
final class JettyServerAdapters {
  private JettyServerAdapters() {}

  @Thunkify.Adapter(methods = "asRetainableByteBuffer")
  static Promise<RetainableByteBuffer> retained(
      Callback<RetainableByteBuffer> callback, Content.Source source) {
    callback.onCancel(() -> source.fail(new CancellationException()));
    return Promise.from(
        buffer -> {
          buffer.retain(); // Jetty releases it when this returns.
          callback.succeed(buffer);
        },
        callback::fail);
  }

  /** Gives false if the handler declines the request, in which case it never calls back. */
  static Thunk<Boolean> offer(Handler handler, Request request, Response response) {
    return Thunk.create(
        callback -> {
          var done =
              org.eclipse.jetty.util.Callback.from(() -> callback.succeed(true), callback::fail);
          if (!handler.handle(request, response, done)) {
            callback.succeed(false);
          }
        });
  }
}

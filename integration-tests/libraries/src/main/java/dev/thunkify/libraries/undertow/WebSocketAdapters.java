package dev.thunkify.libraries.undertow;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import io.undertow.websockets.core.WebSocketCallback;
import io.undertow.websockets.core.WebSocketChannel;
import io.undertow.websockets.core.WebSockets;
import org.jspecify.annotations.Nullable;
import org.xnio.IoUtils;

/** Each way of sending has a twin with a context object, whose thunk form would be the same. */
@Thunkify(of = WebSockets.class, only = "sendText(String, WebSocketChannel, WebSocketCallback)")
final class WebSocketAdapters {
  private WebSocketAdapters() {}

  @Thunkify.Adapter
  static WebSocketCallback<Void> sent(Callback<@Nullable Void> callback, WebSocketChannel channel) {
    callback.onCancel(() -> IoUtils.safeClose(channel)); // Half a frame cannot be taken back.
    return new WebSocketCallback<>() {
      @Override
      public void complete(WebSocketChannel same, Void context) {
        callback.succeed(null);
      }

      @Override
      public void onError(WebSocketChannel same, Void context, Throwable error) {
        callback.fail(error);
      }
    };
  }
}

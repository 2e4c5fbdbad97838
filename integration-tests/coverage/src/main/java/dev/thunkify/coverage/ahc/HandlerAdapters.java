package dev.thunkify.coverage.ahc;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import org.asynchttpclient.AsyncCompletionHandler;
import org.asynchttpclient.AsyncHttpClient;
import org.asynchttpclient.BoundRequestBuilder;
import org.asynchttpclient.Response;
import org.asynchttpclient.ws.WebSocket;
import org.asynchttpclient.ws.WebSocketListener;
import org.jspecify.annotations.Nullable;

/** A handler returns values, and a WebSocket's status code says whether its end is a failure. */
@Thunkify(of = AsyncHttpClient.class)
@Thunkify(of = BoundRequestBuilder.class)
@Thunkify(of = WebSocket.class, events = "addWebSocketListener")
final class HandlerAdapters {
  private static final int NORMAL_CLOSURE = 1000;

  private HandlerAdapters() {}

  @Thunkify.Adapter
  static AsyncCompletionHandler<Response> response(Callback<Response> callback) {
    return new AsyncCompletionHandler<>() {
      @Override
      public @Nullable Response onCompleted(@Nullable Response response) {
        callback.done(response == null ? new IOException("No response") : null, response);
        return response;
      }

      @Override
      public void onThrowable(Throwable error) {
        callback.fail(error);
      }
    };
  }

  @Thunkify.Adapter
  static WebSocketListener texts(Emitter<String> emitter) {
    return new WebSocketListener() {
      @Override
      public void onOpen(WebSocket socket) {}

      @Override
      public void onTextFrame(String text, boolean last, int extensions) {
        emitter.emit(text);
      }

      @Override
      public void onClose(WebSocket socket, int code, String reason) {
        if (code == NORMAL_CLOSURE) {
          emitter.end();
        } else {
          emitter.fail(new IOException("Closed with status " + code));
        }
      }

      @Override
      public void onError(Throwable error) {
        emitter.fail(error);
      }
    };
  }
}

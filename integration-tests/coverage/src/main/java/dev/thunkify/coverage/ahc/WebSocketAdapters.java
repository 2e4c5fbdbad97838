package dev.thunkify.coverage.ahc;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import org.asynchttpclient.ws.WebSocket;
import org.asynchttpclient.ws.WebSocketListener;

/** A WebSocket's status code says whether its end is a failure. */
@Thunkify(of = WebSocket.class, events = "addWebSocketListener")
final class WebSocketAdapters {
  private static final int NORMAL_CLOSURE = 1000;

  private WebSocketAdapters() {}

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

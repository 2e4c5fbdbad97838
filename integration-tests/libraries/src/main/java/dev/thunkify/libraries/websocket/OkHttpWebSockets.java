package dev.thunkify.libraries.websocket;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** Makes one stream of both kinds of message, and answers the server's close. */
@Thunkify(of = WebSocket.Factory.class, name = "OkSocketThunks", events = "newWebSocket")
final class OkHttpWebSockets {
  private OkHttpWebSockets() {}

  @Thunkify.Adapter
  static WebSocketListener messages(Emitter<ByteString> emitter) {
    return new WebSocketListener() {
      @Override
      public void onMessage(WebSocket socket, String text) {
        emitter.emit(ByteString.encodeUtf8(text));
      }

      @Override
      public void onMessage(WebSocket socket, ByteString bytes) {
        emitter.emit(bytes);
      }

      @Override
      public void onClosing(WebSocket socket, int code, String reason) {
        socket.close(1000, null); // Without this, onClosed never comes.
      }

      @Override
      public void onClosed(WebSocket socket, int code, String reason) {
        if (code == 1000 || code == 1005) { // 1005 stands for a close without a status.
          emitter.end();
        } else {
          emitter.fail(new IOException("Closed with status " + code));
        }
      }

      @Override
      public void onFailure(WebSocket socket, Throwable error, @Nullable Response response) {
        emitter.fail(error);
      }
    };
  }
}

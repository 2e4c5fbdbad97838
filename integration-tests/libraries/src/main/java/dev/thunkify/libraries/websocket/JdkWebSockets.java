package dev.thunkify.libraries.websocket;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Joins the fragments of text messages, and asks for messages as the loop takes them. */
@Thunkify(of = WebSocket.Builder.class, name = "JdkSocketThunks", events = "buildAsync")
final class JdkWebSockets {
  private JdkWebSockets() {}

  @Thunkify.Adapter(unsubscribes = true)
  static WebSocket.Listener texts(Emitter<String> emitter) {
    return new WebSocket.Listener() {
      private final StringBuilder text = new StringBuilder();

      @Override
      public void onOpen(WebSocket socket) {
        emitter.onClose(
            () -> {
              if (!socket.isInputClosed()) {
                socket.abort(); // After the server's close, this would cut our answer short.
              }
            });
        emitter.onDemand(socket::request);
      }

      @Override
      public @Nullable CompletionStage<?> onText(
          WebSocket socket, CharSequence part, boolean last) {
        text.append(part); // The part's buffer may be reused.
        if (last) {
          emitter.emit(text.toString());
          text.setLength(0);
        } else {
          socket.request(1); // A fragment used up demand that was meant for a message.
        }
        return null;
      }

      @Override
      public @Nullable CompletionStage<?> onBinary(
          WebSocket socket, ByteBuffer part, boolean last) {
        emitter.fail(new IOException("The server sent a binary message"));
        return null;
      }

      @Override
      public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        // The end cancels buildAsync's future, if still pending, and would cut our answer short.
        return socket
            .sendClose(WebSocket.NORMAL_CLOSURE, "")
            .orTimeout(1, TimeUnit.SECONDS) // It queues behind sends, which may be stuck.
            .whenComplete(
                (sent, unsent) -> {
                  if (unsent instanceof TimeoutException) {
                    socket.abort();
                  }
                  if (code == 1000 || code == 1005) { // 1005 stands for a close without a status.
                    emitter.end();
                  } else {
                    emitter.fail(new IOException("Closed with status " + code));
                  }
                });
      }

      @Override
      public void onError(WebSocket socket, Throwable error) {
        emitter.fail(error);
      }
    };
  }
}

package dev.thunkify.libraries.langchain;

import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.PartialResponse;
import dev.langchain4j.model.chat.response.PartialResponseContext;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.util.concurrent.atomic.AtomicBoolean;

/** The handler hears several kinds of item, and its handle is inside an item's context. */
@Thunkify(of = StreamingChatModel.class, name = "TokenThunks", only = "chat", events = "chat")
final class Tokens {
  private Tokens() {}

  @Thunkify.Adapter(methods = "chat")
  static StreamingChatResponseHandler tokens(Emitter<String> emitter) {
    return new StreamingChatResponseHandler() {
      private final AtomicBoolean first = new AtomicBoolean(true);

      @Override
      public void onPartialResponse(PartialResponse token, PartialResponseContext context) {
        if (first.getAndSet(false)) {
          emitter.onClose(context.streamingHandle()::cancel);
        }
        emitter.emit(token.text());
      }

      @Override
      public void onPartialResponse(String token) {
        emitter.emit(token); // from a model that gives no handle
      }

      @Override
      public void onCompleteResponse(ChatResponse whole) {
        emitter.end();
      }

      @Override
      public void onError(Throwable error) {
        emitter.fail(error);
      }
    };
  }
}

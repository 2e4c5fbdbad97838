package dev.thunkify.libraries.langchain;

import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;

/** Gives the text of an answer, token by token. */
@Thunkify(of = StreamingChatModel.class, name = "TokenThunks", only = "chat", events = "chat")
final class Tokens {
  private Tokens() {}

  @Thunkify.Adapter(methods = "chat", unsubscribes = true)
  static StreamingChatResponseHandler tokens(Emitter<String> emitter) {
    return new StoppableHandler(emitter::onClose) {
      @Override
      public void onPartialResponse(String token) {
        emitter.emit(token);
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

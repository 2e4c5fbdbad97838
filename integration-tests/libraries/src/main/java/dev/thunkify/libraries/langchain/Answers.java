package dev.thunkify.libraries.langchain;

import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Gives the whole answer. Without the adapter, giving up would not stop the model. */
@Thunkify(of = StreamingChatModel.class, name = "AnswerThunks", only = "chat")
final class Answers {
  private Answers() {}

  @Thunkify.Adapter(methods = "chat")
  static StreamingChatResponseHandler answer(Callback<ChatResponse> callback) {
    return new StoppableHandler(callback::onCancel) {
      @Override
      public void onCompleteResponse(ChatResponse whole) {
        callback.succeed(whole);
      }

      @Override
      public void onError(Throwable error) {
        callback.fail(error);
      }
    };
  }
}

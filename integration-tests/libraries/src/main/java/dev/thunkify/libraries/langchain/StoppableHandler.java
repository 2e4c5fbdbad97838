package dev.thunkify.libraries.langchain;

import dev.langchain4j.model.chat.response.PartialResponse;
import dev.langchain4j.model.chat.response.PartialResponseContext;
import dev.langchain4j.model.chat.response.PartialThinking;
import dev.langchain4j.model.chat.response.PartialThinkingContext;
import dev.langchain4j.model.chat.response.PartialToolCall;
import dev.langchain4j.model.chat.response.PartialToolCallContext;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.langchain4j.model.chat.response.StreamingHandle;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Takes the means to stop the model from the first chunk: text, thinking or a tool call. */
abstract class StoppableHandler implements StreamingChatResponseHandler {
  private final AtomicBoolean first = new AtomicBoolean(true);
  private final Consumer<Runnable> onGivingUp;

  StoppableHandler(Consumer<Runnable> onGivingUp) {
    this.onGivingUp = onGivingUp;
  }

  @Override
  public void onPartialResponse(PartialResponse token, PartialResponseContext context) {
    keep(context.streamingHandle());
    onPartialResponse(token.text());
  }

  @Override
  public void onPartialThinking(PartialThinking thinking, PartialThinkingContext context) {
    keep(context.streamingHandle());
  }

  @Override
  public void onPartialToolCall(PartialToolCall call, PartialToolCallContext context) {
    keep(context.streamingHandle());
  }

  private void keep(StreamingHandle handle) {
    if (first.getAndSet(false)) {
      onGivingUp.accept(handle::cancel);
    }
  }
}

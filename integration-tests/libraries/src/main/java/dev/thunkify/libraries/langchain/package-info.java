/** LangChain4j's streaming chat models. */
@Thunkify(of = StreamingChatModel.class, name = "AnswerThunks", only = "chat")
@NullMarked
package dev.thunkify.libraries.langchain;

import dev.langchain4j.model.chat.StreamingChatModel;
import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;

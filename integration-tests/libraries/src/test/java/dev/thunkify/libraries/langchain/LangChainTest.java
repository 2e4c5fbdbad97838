package dev.thunkify.libraries.langchain;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.exception.RateLimitException;
import dev.langchain4j.http.client.jdk.JdkHttpClient;
import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.langchain4j.model.openai.OpenAiStreamingChatModel;
import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.EventStreamSite;
import dev.thunkify.libraries.EventStreamSite.Then;
import dev.thunkify.libraries.Loops;
import java.io.IOException;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LangChainTest {
  private static final String TEXT = "{\"content\":\"a\"}";
  private static final String THINKING = "{\"reasoning_content\":\"a\"}";
  private static final String TOOL_CALL =
      "{\"tool_calls\":[{\"index\":0,\"id\":\"1\",\"type\":\"function\","
          + "\"function\":{\"name\":\"count\",\"arguments\":\"{\"}}]}";
  private static final List<String> BURST =
      IntStream.range(0, 5000).mapToObj(i -> "t" + i).toList();

  @Test
  void aBurstOfTokensFitsTheDefaultBuffer() throws Exception {
    try (var site = site(BURST, Then.END)) {
      StreamingChatModel model = model(site);
      StringBuilder screen = new StringBuilder();

      await(TokenThunks.wrap(model).chat("Count").forEach(screen::append));

      assertThat(screen.toString()).isEqualTo(String.join("", BURST));
    }
  }

  @Test
  void theThunkFormGivesTheWholeAnswer() throws Exception {
    try (var site = site(List.of("a", "b"), Then.END)) {
      StreamingChatModel model = model(site);

      ChatResponse whole = await(AnswerThunks.wrap(model).chat("Count"));

      assertThat(whole.aiMessage().text()).isEqualTo("ab");
    }
  }

  @Test
  void aBurstOverflowsASmallBufferWhichCancelsTheAnswer() throws Exception {
    try (var site = site(BURST, Then.IDLE);
        Cursor<String> cursor = tokens(site).buffer(16, Overflow.FAIL).open()) {
      site.awaitClientLeaving();

      for (String token : BURST.subList(0, 16)) {
        assertThat(cursor.take()).isEqualTo(token);
      }
      assertThat(assertThrows(RuntimeException.class, cursor::take))
          .hasMessageThat()
          .contains("buffer");
    }
  }

  @Test
  void aBrokenConnectionComesAfterTheTokensBeforeIt() throws Exception {
    try (var site = site(List.of("a", "b"), Then.BREAK)) {
      Loops.failsAfter(tokens(site), List.of("a", "b"), Exception.class);
    }
  }

  @Test
  void anErrorStatusIsTheLibrarysOwnException() throws Exception {
    try (var site = new EventStreamSite(429, List.of(), Then.END)) {
      Loops.failsAfter(tokens(site), List.of(), RateLimitException.class);
    }
  }

  @Test
  void leavingClosesTheConnection() throws Exception {
    try (var site = site(List.of("a"), Then.IDLE)) {
      assertThat(tokens(site).first().await()).isEqualTo("a");

      site.awaitClientLeaving();
    }
  }

  @Test
  void leavingBeforeTheFirstTokenTakesEffectWhenItComes() throws Exception {
    try (var site = site(List.of("a"), Then.IDLE)) {
      site.hold();
      tokens(site).open().close();
      site.release();

      site.awaitClientLeaving();
    }
  }

  static List<Arguments> usesAndFirstChunks() {
    List<Named<Function<StreamingChatModel, Thunk<?>>>> uses =
        List.of(
            Named.of("tokens", model -> TokenThunks.wrap(model).chat("Count").toList()),
            Named.of("answer", model -> AnswerThunks.wrap(model).chat("Count")));
    return uses.stream()
        .flatMap(use -> Stream.of(TEXT, THINKING, TOOL_CALL).map(chunk -> Arguments.of(use, chunk)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("usesAndFirstChunks")
  void givingUpStopsTheModelAtAChunkOfAnyKind(
      Function<StreamingChatModel, Thunk<?>> use, String chunk) throws Exception {
    try (var site = new EventStreamSite(200, List.of(event(chunk)), Then.IDLE)) {
      site.hold();
      use.apply(model(site)).start().cancel(true);
      site.release();

      site.awaitClientLeaving();
    }
  }

  @Test
  void theModelsOwnPublisherNeedsNoWrapper() throws Exception {
    try (var site = site(BURST, Then.END)) {
      StreamingChatModel model = model(site);
      StringBuilder screen = new StringBuilder();

      await(Events.from(model.chat("Count")).forEach(screen::append));

      assertThat(screen.toString()).isEqualTo(String.join("", BURST));
    }
  }

  @Test
  void leavingTheModelsOwnPublisherStopsAModelThatHasSentNoChunk() throws Exception {
    try (var site = new EventStreamSite(200, List.of(), Then.IDLE)) {
      var reading = Events.from(model(site).chat("Count")).toList().start();
      site.awaitRequest();

      reading.cancel(true);

      site.awaitClientLeaving();
    }
  }

  @Test
  void aModelThatGivesNoHandleIsHeardToo() throws Exception {
    StreamingChatModel plain =
        new StreamingChatModel() {
          @Override
          public void doChat(ChatRequest request, StreamingChatResponseHandler handler) {
            handler.onPartialResponse("a");
            handler.onCompleteResponse(
                ChatResponse.builder().aiMessage(AiMessage.from("a")).build());
          }
        };

    assertThat(TokenThunks.wrap(plain).chat("Count").toList().await()).containsExactly("a");
  }

  private static Events<String> tokens(EventStreamSite site) {
    return TokenThunks.wrap(model(site)).chat("Count");
  }

  private static EventStreamSite site(List<String> tokens, Then then) throws IOException {
    List<String> events = new ArrayList<>();
    for (String token : tokens) {
      events.add(event("{\"content\":\"" + token + "\"}"));
    }
    if (then == Then.END) {
      events.add("data: [DONE]");
    }
    return new EventStreamSite(200, events, then);
  }

  private static String event(String delta) {
    return "data: {\"choices\":[{\"index\":0,\"delta\":" + delta + "}]}";
  }

  private static StreamingChatModel model(EventStreamSite site) {
    var direct =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1);
    return OpenAiStreamingChatModel.builder()
        .httpClientBuilder(JdkHttpClient.builder().httpClientBuilder(direct))
        .baseUrl(site.url())
        .apiKey("dummy")
        .modelName("dummy")
        .returnThinking(true)
        .build();
  }
}

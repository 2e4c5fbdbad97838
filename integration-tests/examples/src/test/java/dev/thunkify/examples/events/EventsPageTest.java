package dev.thunkify.examples.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Emitter;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.test.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/events.md. */
class EventsPageTest {
  @Thunkify(events = "watch")
  interface Feed {
    Watch watch(String topic, Observer observer);
  }

  interface Observer {
    void onNext(String item);

    void onError(Throwable error);

    void onEnd();
  }

  interface Watch {
    void cancel();
  }

  interface ChatListener {
    void onText(String text);

    void onPing();

    void onClose(int code);
  }

  @Thunkify(events = "join")
  interface Chat {
    Watch join(String room, ChatListener listener);

    @Thunkify.Adapter
    static ChatListener texts(Emitter<String> emitter) {
      return new ChatListener() {
        @Override
        public void onText(String text) {
          emitter.emit(text);
        }

        @Override
        public void onPing() {}

        @Override
        public void onClose(int code) {
          if (code == 0) {
            emitter.end();
          } else {
            emitter.fail(new IllegalStateException("Closed with " + code));
          }
        }
      };
    }
  }

  private final List<String> trail = new ArrayList<>();

  /** It has three items at once, and then stays silent. */
  private final EventsPageTest_FeedThunks feed =
      EventsPageTest_FeedThunks.wrap(
          (topic, observer) -> {
            List.of("a", "b", "c").forEach(observer::onNext);
            return () -> trail.add("cancelled");
          });

  private void show(String item) {
    trail.add(item);
  }

  @Test
  void aLoopUnsubscribesWhenItIsLeft() {
    try (Cursor<String> items = feed.watch("news").open()) {
      for (String item : items) {
        show(item);
        if (item.equals("b")) {
          break;
        }
      }
    }
    assertThat(trail).containsExactly("a", "b", "cancelled").inOrder();
  }

  @Test
  void aTimeoutOnEachWaitLeavesTheCursorOpen() throws Exception {
    new VirtualTime().await(co(() -> showUntilSilence(Duration.ofSeconds(30))));
    assertThat(trail).containsExactly("a", "b", "c", "cancelled", "gave up").inOrder();
  }

  private void showUntilSilence(Duration patience) throws Exception {
    try (Cursor<String> items = feed.watch("news").open()) {
      while (items.ready().timeout(patience).await()) {
        show(items.take());
      }
    } catch (TimeoutException silence) {
      show("gave up");
    }
  }

  @Test
  void aCursorWithABufferOfOneHasTheNewestItem() throws Exception {
    try (Cursor<String> prices = feed.watch("prices").buffer(1, Overflow.DROP_OLDEST).open()) {
      show(prices.take()); // the newest item that has not been taken
    }
    assertThat(trail).containsExactly("c", "cancelled").inOrder();
  }

  @Test
  void firstAndToListTakeEachItemAsItArrivesSoABufferDoesNotChangeThem() throws Exception {
    List<Emitter<String>> emitters = new ArrayList<>();
    Events<String> events = Events.<String>create(emitters::add).buffer(1, Overflow.DROP_OLDEST);
    CompletableFuture<String> first = events.first().start();
    CompletableFuture<List<String>> all = events.toList().start();
    for (Emitter<String> emitter : emitters) {
      List.of("a", "b", "c").forEach(emitter::emit);
      emitter.end();
    }
    assertThat(first.get()).isEqualTo("a");
    assertThat(all.get()).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void mapTransformsEachItem() throws Exception {
    Events<Integer> lengths = feed.watch("news").map(String::length);
    assertThat(lengths.first().await()).isEqualTo(1);
  }

  @Test
  void aBodyCanProduceTheItems() throws Exception {
    Events<String> names =
        Events.produce(
            out -> {
              for (int page = 0; page < 2; page++) {
                for (String name : await(fetchPage(page))) {
                  out.send(name);
                }
              }
            });
    assertThat(names.toList().await()).containsExactly("a0", "b0", "a1", "b1").inOrder();
  }

  private static Thunk<List<String>> fetchPage(int page) {
    return Thunk.value(List.of("a" + page, "b" + page));
  }

  @Test
  void anAdapterDecidesWhatIsAnItem() throws Exception {
    Chat chat =
        (room, listener) -> {
          listener.onPing();
          listener.onText("hello");
          listener.onClose(0);
          return () -> trail.add("cancelled");
        };
    assertThat(EventsPageTest_ChatThunks.wrap(chat).join("lobby").toList().await())
        .containsExactly("hello");
    assertThat(trail).containsExactly("cancelled");
  }

  @Test
  void eventsCanBeMadeByHand() throws Exception {
    Chat chat =
        (room, listener) -> {
          listener.onText("hello");
          return () -> trail.add("cancelled");
        };
    Events<String> texts =
        Events.create(
            "Chat.join",
            emitter -> {
              Watch watch = chat.join("lobby", Chat.texts(emitter));
              emitter.onClose(watch::cancel);
            });
    assertThat(texts.first().await()).isEqualTo("hello");
    assertThat(trail).containsExactly("cancelled");
  }
}

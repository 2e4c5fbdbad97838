package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.util.function.Consumer;
import java.util.function.Predicate;

final class Listeners {
  @Thunkify(events = "wacth") // UNKNOWN_METHOD
  interface Misspelled {
    void watch(Consumer<String> listener);
  }

  @Thunkify(events = "size") // NOT_A_CALLBACK_METHOD
  interface Plain {
    int size();
  }

  interface TwoItems {
    void onText(String text);

    default void onBytes(byte[] bytes) {}
  }

  interface Beating {
    void onMessage(String text);

    void onHeartbeat();

    void onError(Throwable error);
  }

  interface Batches {
    void onRow(String row);

    void onBatchComplete();
  }

  interface Status {
    void onMessage(String text);

    default void onClose(int status) {}
  }

  interface Asking {
    void onText(String text);

    default boolean onBytes(byte[] bytes) {
      return true;
    }
  }

  interface CodedListener {
    void onMessage(String text);

    void onError(int code);
  }

  interface Retrying {
    void onMessage(String text);

    void onRetry(Exception cause);
  }

  interface TwoFailures {
    void onMessage(String text);

    void onParseError(Exception error);

    void onFatalError(Exception error);
  }

  interface Orders {
    void onOrder(String id);

    void onOrderCancelled();
  }

  @Thunkify(events = "watch") // NEEDS_DESCRIPTION
  interface WouldEndTooSoon {
    void watch(Retrying listener);

    void watch(TwoFailures listener);

    void watch(Orders listener);
  }

  @Thunkify(events = "watch") // NEEDS_DESCRIPTION
  interface WouldMissSomething {
    void watch(TwoItems listener);

    void watch(Beating listener);

    void watch(Batches listener);

    void watch(Status listener);

    void watch(Asking listener);

    void watch(Runnable progress, CodedListener listener);
  }

  @Thunkify(events = "watch") // NEEDS_DESCRIPTION
  interface Two {
    void watch(Consumer<String> out, Consumer<String> err);
  }

  @Thunkify
  interface Marked {
    void watch(@Thunkify.Listener Predicate<String> listener); // INVALID_LISTENER
  }

  @Thunkify
  interface Unnamed {
    void watch(Predicate<String> listener);

    @Thunkify.Adapter
    static Predicate<String> items(Emitter<String> emitter) { // ADAPTER_WITHOUT_EVENTS
      return emitter::emit;
    }
  }

  @Thunkify(events = "watch")
  interface Once {
    void watch(Consumer<String> listener);

    @Thunkify.Adapter
    static Consumer<String> item(Callback<String> callback) { // ADAPTER_WITHOUT_EMITTER
      return callback::succeed;
    }
  }

  interface Numbers {
    void onNumber(int number);
  }

  @Thunkify(events = "watch")
  interface DifferentItems {
    AutoCloseable watch(Consumer<String> listener);

    AutoCloseable watch(Numbers listener); // COLLIDING_THUNK_FORMS
  }
}

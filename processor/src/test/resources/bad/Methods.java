package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

final class Methods {
  @Thunkify // NOTHING_TO_WRAP
  interface Plain {
    int size();
  }

  @Thunkify // NO_CALLBACK_METHOD
  interface Close {
    <T> void read(Class<T> type, Consumer<List<T>> done);

    void watch(java.util.concurrent.Flow.Subscriber<String> subscriber);

    void setCallback(java.util.function.Consumer<String> callback);
  }

  interface ResponseListener {
    <A> void onResponse(List<A> event);
  }

  interface Handler<T> {
    T onCompleted();

    void onThrowable(Throwable error);
  }

  interface Signer {
    void sign(String request);
  }

  @Thunkify // NO_CALLBACK_METHOD
  interface Unusual {
    void setSigner(Signer signer);

    void filter(List<String> all, Predicate<String> wanted);

    void send(String text, ResponseListener listener);

    <T> void execute(String request, Handler<T> handler, java.util.concurrent.Executor executor);
  }

  interface Ack {
    void sendAcknowledged(String message);

    default void sendFailed(String message, Exception error) {}
  }

  @Thunkify(only = "send") // NEEDS_DESCRIPTION
  interface Overloaded {
    void send(String message);

    void send(String message, Ack ack);
  }

  @Thunkify
  interface Two {
    void copy(Callback<String> read, BiConsumer<String, Throwable> written); // TWO_CALLBACKS

    void test(@Thunkify.Completion Predicate<String> done); // INVALID_COMPLETION
  }

  @Thunkify
  interface Colliding {
    void get(List<String> keys, Callback<String> done);

    void get(List<Integer> ids, BiConsumer<String, Throwable> done); // COLLIDING_THUNK_FORMS
  }

  @Thunkify
  interface Crowded {
    String get();

    String getThunk();

    void get(Callback<String> done); // SIGNATURE_TAKEN
  }

  @Thunkify
  interface Wrapping {
    void get(Callback<String> done);

    Wrapping wrap(Wrapping other); // CANNOT_EXTEND
  }

  @Thunkify
  interface Cloning {
    void get(Callback<String> done);

    int clone(); // CANNOT_EXTEND
  }

  @Thunkify
  interface Leaking extends library.Leaky { // CANNOT_EXTEND
    void get(Callback<String> done);
  }

  @Thunkify
  interface Obscuring { // SHADOWED_TYPE
    int Thunk = 1;
    int dev = 2;

    void get(Callback<String> done);
  }

  @Thunkify
  private interface Private { // HIDDEN_TYPE
    void get(Callback<String> done);
  }

  @Thunkify
  static class Revealing {
    void get(Callback<Private> done) {} // HIDDEN_TYPE
  }
}

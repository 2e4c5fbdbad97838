package good.declared;

import dev.thunkify.Thunkify;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Callbacks that are called once, and that a Shape describes. */
@Thunkify
@Thunkify.Shape(of = Channel.Ack.class, success = "onAck", failure = {"onRefused", "onTimeout"})
@Thunkify.Shape(of = Channel.Transfer.class, success = "onSuccess", failure = "onFailure")
@Thunkify.Shape(of = Channel.Data.class, success = "done", failure = "done", context = Thunkify.Context.AFTER)
@Thunkify.Shape(of = Channel.Handler.class, success = "handle", error = "cause")
@Thunkify.Shape(of = Channel.Checked.class, success = "checked", error = "problem")
@Thunkify.Shape(of = Channel.Lookup.class, success = {"onFound", "onMissing"}, failure = "onError")
@Thunkify.Shape(of = Channel.Joined.class, success = "onJoined")
@Thunkify.Shape(of = Channel.Single.class, success = "onValue", failure = "onLost")
@Thunkify.Shape(of = Channel.BaseBody.class, success = "onBody", failure = "onThrowable")
@Thunkify.Shape(of = Channel.Boxes.class, success = "onBox")
public interface Channel {
  record Problem(int code, String text) {}

  interface Ack {
    void onAck(Channel channel, long sequence);

    void onRefused(Channel channel, int code, String text);

    void onTimeout();

    void onQueued();

    default void onRetry(int attempt) {
      throw new UnsupportedOperationException("its own body");
    }
  }

  void publish(String text, Ack ack);

  interface Transfer<T> {
    void onSuccess(T value, int status);

    void onFailure(IOException error, byte[] body);

    void onProgress(long done);
  }

  void download(String url, Transfer<String> transfer);

  interface Data {
    void done(int code, Object context, byte[] data);
  }

  void read(String path, Data data, Object context);

  interface Result<T> {
    T value();

    Throwable cause() throws IOException;
  }

  interface Handler<E> {
    void handle(E event);
  }

  void resolve(String host, Handler<Result<String>> handler);

  /** The shape does not fit, since a Long has no cause. */
  @Thunkify.Skip
  void everySecond(Handler<Long> handler);

  record Verdict(String name, Optional<Problem> problem) {}

  interface Checked {
    void checked(Verdict verdict);
  }

  void check(Checked checked);

  interface Lookup<V> {
    void onFound(V value);

    void onMissing();

    void onError(Throwable error);
  }

  <V> void lookUp(Class<V> type, Lookup<? super V> lookup);

  /** The callback type describes itself. */
  @Thunkify.Shape(success = "call", failure = "call")
  interface NodeStyle {
    void call(Problem problem, String value);
  }

  void ask(NodeStyle callback);

  interface AnyListener {}

  interface Joined extends AnyListener {
    void onJoined(String member);
  }

  void join(String group, AnyListener listener);

  interface Single {
    void onStart(Closeable stream);

    void onValue(String value);

    void onLost(String reason);
  }

  void first(Single single);

  interface Body<T> {
    T onBody(String body);

    void onThrowable(Throwable error);
  }

  abstract class BaseBody implements Body<Boolean> {
    protected BaseBody() {}

    @Override
    public Boolean onBody(String body) {
      return true;
    }
  }

  <T> void fetch(Body<T> body);

  interface Boxes {
    <N extends Number> void onBox(List<N> box, N first);
  }

  void open(Boxes boxes);
}

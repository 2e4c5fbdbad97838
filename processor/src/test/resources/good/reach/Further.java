package good.reach;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.function.Consumer;

/** Adapters that need more than the callback, or that work in pairs. */
public final class Further {
  private Further() {}

  public static final class Exchange {
    public Exception error;
    public String body;
  }

  public record Box<T>(T content) {}

  public interface Signal {
    void done(boolean inline);
  }

  @Thunkify
  @Thunkify(of = Arguments.class, name = "ArgumentsView")
  public interface Arguments {
    void process(Exchange exchange, Signal signal);

    <T> void open(Signal signal, Box<T> box);

    void join(String first, Runnable done, String second);

    void send(Signal signal);

    void abort(String why);

    @Thunkify.Adapter
    static Signal ofExchange(Callback<String> callback, Exchange exchange) {
      return inline -> callback.done(exchange.error, exchange.body);
    }

    @Thunkify.Adapter
    static <V> Signal ofBox(Callback<V> callback, Box<V> box) {
      return inline -> callback.succeed(box.content());
    }

    @Thunkify.Adapter
    static Runnable joined(Callback<String> callback, String left, String right) {
      return () -> callback.succeed(left + right);
    }

    @Thunkify.Adapter(methods = "send(Signal)")
    static Signal abortable(Callback<Boolean> callback, Arguments api) {
      callback.onCancel(() -> api.abort("given up"));
      return callback::succeed;
    }
  }

  @Thunkify
  public interface Paired {
    void fetch(Consumer<Integer> status, String key, Consumer<String> problem);

    @Thunkify.Adapter
    static <T> Consumer<T> value(Callback<T> callback) {
      return callback::succeed;
    }

    @Thunkify.Adapter
    static Consumer<String> problem(Callback<?> callback) {
      return text -> callback.fail(new IllegalStateException(text));
    }
  }

  @Thunkify(of = Promise.class, name = "PromiseView", cancel = "cancel")
  public interface Promise {
    boolean cancel(boolean interrupt);

    Promise addListener(Consumer<Promise> listener);

    @Thunkify.Adapter(methods = "addListener")
    static Consumer<Promise> listener(Callback<Promise> callback) {
      return callback::succeed;
    }
  }

  public interface Reader<T> {
    T onCompleted();

    void onThrowable(Throwable error);
  }

  public abstract static class BaseReader<T> implements Reader<T> {}

  @Thunkify
  public interface Answering {
    <T> void execute(String request, Reader<T> reader);

    @Thunkify.Adapter
    static <T> BaseReader<T> reader(Callback<String> callback) {
      return new BaseReader<T>() {
        @Override
        public T onCompleted() {
          callback.succeed("read");
          return null;
        }

        @Override
        public void onThrowable(Throwable error) {
          callback.fail(error);
        }
      };
    }
  }
}

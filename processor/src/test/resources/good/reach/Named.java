package good.reach;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.List;
import java.util.function.Consumer;

/** Members of the annotation that name an overload or a type. */
public final class Named {
  private Named() {}

  public interface Ok<T> {
    void onSuccess(T value);
  }

  public interface Bad {
    void onFailure(Throwable error);
  }

  public interface Both<T> extends Ok<T>, Bad {}

  @Thunkify(skip = "listen(Named.Ok, good.reach.Named.Bad)")
  @Thunkify(of = Twins.class, name = "OneTwin", only = {"listen(Ok,Bad)", "all(Callback, List...)"})
  public interface Twins<T> {
    void listen(Both<? super T> both);

    void listen(Ok<? super T> ok, Bad bad);

    void all(Callback<T> callback, List<?>... lists);
  }

  @Thunkify(of = Twins.class, name = "BothTwins", only = "listen")
  static final class Suffixed {
    @Thunkify.Adapter(suffix = "Both")
    static <T> Both<T> both(Callback<T> callback) {
      return new Both<T>() {
        @Override
        public void onSuccess(T value) {
          callback.succeed(value);
        }

        @Override
        public void onFailure(Throwable error) {
          callback.fail(error);
        }
      };
    }
  }

  @Thunkify(completion = {Runnable.class, Consumer.class})
  public interface ByType {
    void flush(Runnable done);

    void read(Consumer<String> ok, Consumer<Throwable> failed);

    void after(Runnable task, @Thunkify.Completion Consumer<String> done);
  }

  public interface Selector {
    int select(Object argument);
  }

  /** The thunk form with three parameters accepts no call that is meant for the first method. */
  @Thunkify(of = Sender.class)
  public interface Sender {
    void send(String message, Both<String> sent, long timeout);

    void send(String message, Selector selector, Object argument, Both<String> sent);
  }
}

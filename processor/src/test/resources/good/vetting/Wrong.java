package good.vetting;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** No method here gets a thunk form unless it is named. */
@Thunkify(of = Wrong.class)
@Thunkify(of = Wrong.class, name = "Vouched", only = "query(String, Consumer, Consumer)")
public interface Wrong {
  interface Done {
    void succeeded();

    void failed(Throwable error);
  }

  interface Delivery {
    void handle(String tag, byte[] body);
  }

  interface Shutdown {
    void handleShutdownSignal(String tag, IOException cause);
  }

  interface Log {
    void warn(String text, Throwable error);
  }

  final class Session {}

  interface Received {
    void handle(Session session, String text);
  }

  interface Broken {
    void error(Session session, IOException error);
  }

  interface Parser {
    void parse(String text, Consumer<Throwable> failed);
  }

  interface Context {
    void execute(Runnable task);

    void reportFailure(Throwable error);
  }

  void later(Consumer<String> step, Context context);

  void release(AutoCloseable resource, Consumer<IOException> failed);

  void load(Parser parser, Consumer<Throwable> failed);

  void query(String text, Consumer<String> row, Consumer<Throwable> failed);

  void query(String text, Consumer<String> row, Consumer<Throwable> failed, Runnable ended);

  static Done logged(String name, Done done) {
    return done;
  }

  void onErrorContinue(Class<?> type, BiConsumer<Throwable, Object> handler);

  void consume(String queue, Delivery delivery, Shutdown shutdown);

  void compact(Log log);

  void receive(Received ok, Broken failed);

  @Thunkify.Adapter
  static Broken broken(Callback<String> callback) {
    return (session, error) -> callback.fail(error);
  }
}

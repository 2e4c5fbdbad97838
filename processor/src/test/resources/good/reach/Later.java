package good.reach;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Forms of the lowest priority, which must leave all other calls as they are. */
@Thunkify
public abstract class Later {
  protected Later() {}

  public abstract void createWebHook(Callback<String> callback);

  public abstract void partialRefund(int order, Consumer<String> ok, Consumer<Throwable> failed);

  public abstract void partialResults(Consumer<String> part, Consumer<Throwable> failed);

  public abstract void addWorker(String name, Callback<String> callback);

  /** A call with one null compiles without this method, so the view leaves it out. */
  public abstract void addWorker(Callback<String> callback);

  public interface Handler<T> {
    T onCompleted(String response);
  }

  public abstract <T> Future<T> execute(String request, Handler<T> handler);

  @Thunkify.Adapter(methods = "execute")
  static Handler<String> response(Callback<String> callback) {
    return response -> {
      callback.succeed(response);
      return response;
    };
  }
}

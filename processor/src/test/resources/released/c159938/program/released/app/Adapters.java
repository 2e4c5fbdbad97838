package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.ArrayList;
import java.util.List;
import released.library.Registry.*;

final class Adapters {
  private Adapters() {}

  @Thunkify.Adapter
  static <T> Handler<Result<T>> handler(Callback<T> callback) {
    return result -> callback.done(result.cause(), result.value());
  }

  @Thunkify.Adapter(context = Thunkify.Context.AFTER)
  static Named named(Callback<String> callback) {
    return (code, context, name) -> callback.succeed(name);
  }

  @Thunkify.Adapter(context = Thunkify.Context.BEFORE, suffix = "Sized")
  static Sized sized(Callback<Integer> callback) {
    return (code, context, size) -> callback.succeed(size);
  }

  @Thunkify.Adapter
  static <T> Observer<T> first(Callback<T> callback) {
    return all((error, items) -> callback.done(error, items.get(0)));
  }

  @Thunkify.Adapter(methods = "list")
  static <T> Observer<T> all(Callback<List<T>> callback) {
    List<T> items = new ArrayList<>();
    return new Observer<T>() {
      @Override
      public void onNext(T item) {
        items.add(item);
      }

      @Override
      public void onError(Throwable error) {
        callback.done(error, items);
      }

      @Override
      public void onCompleted() {
        callback.succeed(items);
      }
    };
  }
}

package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

final class Reach {
  interface Api {
    void copy(String from, String to, Runnable done);

    void fetch(IntConsumer status, Consumer<String> problem);

    void get(String key, Callback<String> done);

    void get(int id, Callback<String> done);
  }

  @Thunkify(of = Api.class, name = "Unbound")
  static class Unbound {
    @Thunkify.Adapter
    static Runnable done(Callback<Long> callback, Long size) { // ADAPTER_UNBOUND
      return () -> callback.succeed(size);
    }
  }

  @Thunkify(of = Api.class, name = "Unclear")
  static class Unclear {
    @Thunkify.Adapter
    static Runnable done(Callback<String> callback, String path) { // ADAPTER_AMBIGUOUS
      return () -> callback.succeed(path);
    }
  }

  @Thunkify(of = Api.class, name = "Disagreeing")
  static class Disagreeing {
    @Thunkify.Adapter
    static IntConsumer status(Callback<Integer> callback) {
      return callback::succeed;
    }

    @Thunkify.Adapter
    static Consumer<String> problem(Callback<Void> callback) { // ADAPTER_RESULTS
      return text -> callback.fail(new IllegalStateException(text));
    }
  }

  @Thunkify(of = Api.class, name = "NoSuchOverload", only = "get(Strng, Callback)") // UNKNOWN_METHOD
  static class Overload {}

  @Thunkify(of = Api.class, name = "NoSuchCallback", completion = Thread.class) // COMPLETION_UNUSED
  static class Completion {}
}

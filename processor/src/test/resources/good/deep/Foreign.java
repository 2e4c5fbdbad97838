package good.deep;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Views of types that know nothing of their wrappers. */
@Thunkify(of = Foreign.Http.class, name = "HttpView", deep = true)
@Thunkify(of = Foreign.Call.class, deep = true, discard = "close", events = "parts")
@Thunkify(of = Foreign.Call.class, name = "PlainCall", only = "enqueue", discard = "close")
@Thunkify(of = Foreign.Reply.class, deep = true)
@Thunkify(of = Foreign.Tools.class)
public final class Foreign {
  private Foreign() {}

  public interface Http {
    static Http of(Http template) {
      return template;
    }

    /**
     * Prepares a call.
     *
     * @param url where to
     * @return the call
     */
    Call newCall(String url);

    List<Call> running();

    Tools tools();

    Database database(Database.Session session);

    Http unwrap();

    String name();
  }

  public interface Call {
    Call enqueue(Callback<Reply> done);

    Reply enqueue();

    Closeable parts(Consumer<Reply> listener);

    Call clone();
  }

  /** Has only getters. */
  public interface Reply {
    int code();

    Call call();

    @Deprecated
    void close() throws IOException;
  }

  /** Its view has no instances, and so can wrap nothing. */
  public static final class Tools {
    public static void ping(Callback<String> done) {}
  }

  public interface Lease {
    Thunk<Void> release();
  }

  @Thunkify(discard = "release")
  public interface Pool<T extends Comparable<T> & Lease> {
    void take(Callback<T> done);

    void size(Callback<Integer> done);
  }
}

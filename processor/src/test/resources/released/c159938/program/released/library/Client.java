package released.library;

import java.io.IOException;
import java.util.function.BiConsumer;

/** Stands for a library's class, which has no annotation. */
public class Client {
  public interface Reply {
    void onFailure(Client client, IOException error);

    void onResponse(Client client, String body);
  }

  public boolean aborted;

  public void send(String text, Reply reply) {
    if (text.equals("bad")) {
      reply.onFailure(this, new IOException("refused"));
    } else if (!text.equals("slow")) {
      reply.onResponse(this, "re: " + text);
    }
  }

  public String send(String text) {
    return "blocking twin";
  }

  public void ping(BiConsumer<Long, Throwable> done) {
    done.accept(1L, null);
  }

  public void abort() {
    aborted = true;
  }

  public static void resolve(String host, BiConsumer<String, Throwable> done) {
    done.accept("address of " + host, null);
  }
}

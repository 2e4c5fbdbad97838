package released.library;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A library that knows nothing of thunks. It writes what happens to it into a trail. */
public class Broker {
  public interface Observer<T> {
    void onNext(T item);

    void onError(Throwable error);

    void onCompleted();
  }

  public interface ChangeListener {
    void changed(Broker source, String value);
  }

  public interface Page {
    void done(String text, int total, Exception error);
  }

  public interface Stop {
    void cancel();
  }

  public interface Talk {
    boolean onText(String text);

    void onBye();
  }

  public interface Signal {
    void done(boolean inline);
  }

  public static final class Exchange {
    public String body = "";
  }

  public final List<String> trail = new CopyOnWriteArrayList<>();

  public Stop watch(String topic, Observer<String> observer) {
    observer.onNext(topic + " 1");
    observer.onNext(topic + " 2");
    if (topic.equals("broken")) {
      observer.onError(new IOException("broken"));
    } else if (topic.equals("short")) {
      observer.onCompleted();
    }
    return () -> trail.add("watch cancelled");
  }

  public void addListener(String property, ChangeListener listener) {
    listener.changed(this, property + " changed");
  }

  public void removeListener(String property, ChangeListener listener) {
    trail.add("removed from " + property);
  }

  public Closeable orders(BiConsumer<String, Integer> listener) {
    listener.accept("tea", 2);
    return () -> trail.add("orders closed");
  }

  public void tokens(BiConsumer<String, Stop> listener) {
    Stop stop = () -> trail.add("tokens stopped");
    listener.accept("one", stop);
    listener.accept("two", stop);
  }

  public void count(int limit, Flow.Subscriber<? super Integer> subscriber) {
    subscriber.onSubscribe(
        new Flow.Subscription() {
          private int next;

          @Override
          public void request(long items) {
            for (long i = 0; i < items && next < limit; i++) {
              subscriber.onNext(++next);
              if (next == limit) {
                subscriber.onComplete();
              }
            }
          }

          @Override
          public void cancel() {
            trail.add("count cancelled");
          }
        });
  }

  public void listen(String prefix, Talk talk) {
    talk.onText("hello");
    talk.onBye();
  }

  public void page(int number, Page done) {
    done.done("page " + number, 9, null);
  }

  public Future<String> submit(String job, BiConsumer<String, Throwable> done) {
    if (job.isEmpty()) {
      return CompletableFuture.failedFuture(new IOException("refused"));
    }
    CompletableFuture<String> pending = new CompletableFuture<>();
    pending.whenComplete((value, error) -> trail.add(job + " cancelled"));
    return pending;
  }

  public CompletableFuture<Void> publish(BiConsumer<String, Throwable> done) {
    return CompletableFuture.<Void>failedFuture(new IOException("no route")).thenRun(() -> {});
  }

  public void process(Exchange exchange, Signal signal) {
    exchange.body = "processed";
    signal.done(true);
  }

  public void status(Consumer<Integer> status, String key, Consumer<String> problem) {
    if (key.isEmpty()) {
      problem.accept("no key");
    } else {
      status.accept(200);
    }
  }

  public void flush(Runnable done) {
    done.run();
  }

  public void flush(int level, Runnable done) {
    done.run();
  }
}

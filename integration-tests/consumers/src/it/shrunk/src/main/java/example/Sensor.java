package example;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.lang.ref.WeakReference;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;

@Thunkify(events = "history")
final class Sensor {
  private WeakReference<Reading> waiting = new WeakReference<>(null);

  interface Reading {
    void onSuccess(int value);

    void onFailure(Throwable error);
  }

  void name(Callback<String> callback) {
    new Thread(() -> callback.succeed("sensor")).start();
  }

  /** Holds its callback weakly, so the run has to keep the callback alive. */
  void read(Reading callback) {
    waiting = new WeakReference<>(callback);
  }

  void history(Flow.Subscriber<Integer> subscriber) {
    try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
      publisher.subscribe(subscriber);
      publisher.submit(1);
      publisher.submit(2);
    }
  }

  void measure(int value) {
    waiting.get().onSuccess(value);
  }
}

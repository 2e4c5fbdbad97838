package unread;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

class Adapters {
  interface Listener {
    void onPart(String part);

    void onDone(String text);
  }

  @Thunkify.Adapter
  static Consumer<String> declares(Callback<Integer> callback) {
    return text -> callback.succeed(Integer.valueOf(text) + Integer.valueOf(text)); // CALLBACK_MAY_THROW
  }

  @Thunkify.Adapter
  static Consumer<String> parses(Emitter<Instant> emitter) {
    return text -> emitter.emit(Instant.parse(text)); // CALLBACK_MAY_THROW
  }

  @Thunkify.Adapter
  static Consumer<Reader> rethrows(Callback<Integer> callback) {
    return reader -> {
      try {
        callback.succeed(reader.read());
      } catch (IOException e) {
        throw new UncheckedIOException(e); // CALLBACK_MAY_THROW
      }
    };
  }

  @Thunkify.Adapter
  static Listener anonymous(Callback<DayOfWeek> callback) {
    return new Listener() {
      @Override
      public void onPart(String part) {
        URI.create(part); // It reports nothing, and onDone may still come.
      }

      @Override
      public void onDone(String text) {
        callback.succeed(DayOfWeek.valueOf(text)); // CALLBACK_MAY_THROW
      }
    };
  }

  @Thunkify.Adapter
  static Consumer<String> catchesSomethingElse(Callback<Integer> callback) {
    return text -> {
      try {
        callback.succeed(Integer.parseInt(text)); // CALLBACK_MAY_THROW
      } catch (IllegalStateException e) {
        callback.fail(e);
      }
    };
  }

  @Thunkify.Adapter
  static Consumer<String> guarded(Callback<Integer> callback) {
    return text -> callback.failIfThrows(() -> callback.succeed(Integer.parseInt(text)));
  }

  @Thunkify.Adapter
  static Consumer<Reader> caught(Callback<Instant> callback) {
    return reader -> {
      try (reader) {
        callback.succeed(Instant.parse("" + reader.read() + Integer.parseInt("1")));
      } catch (IOException | RuntimeException e) {
        callback.fail(e);
      }
    };
  }

  @Thunkify.Adapter
  static Consumer<String> endsAnyway(Callback<Integer> callback) {
    return text -> {
      try {
        callback.succeed(Integer.parseInt(text));
      } finally {
        callback.fail(new IllegalStateException());
      }
    };
  }

  @Thunkify.Adapter
  static Consumer<String> outsideTheCallback(Callback<Integer> callback, String base) {
    int first = Integer.parseInt(base);
    callback.onCancel(() -> callback.succeed(Integer.parseInt(base)));
    return text -> {
      CompletableFuture.supplyAsync(() -> Integer.parseInt(text))
          .whenComplete((number, error) -> callback.done(error, number));
      callback.succeed(first + text.trim().length());
      Integer.parseInt(text);
    };
  }

  @SuppressWarnings("thunkify")
  @Thunkify.Adapter
  static Consumer<String> suppressed(Callback<Integer> callback) {
    return text -> callback.succeed(Integer.parseInt(text));
  }

  @Deprecated
  static Consumer<String> noAdapter(Callback<Integer> callback) {
    return text -> callback.succeed(Integer.parseInt(text));
  }
}

package dev.thunkify.benchmarks;

import dev.thunkify.Callback;
import java.util.concurrent.CompletableFuture;
import reactor.core.publisher.Mono;

/** What users of the peers write by hand. */
final class Bridges {
  private Bridges() {}

  static CompletableFuture<Integer> future(Source source, int key) {
    CompletableFuture<Integer> future = new CompletableFuture<>();
    source.get(key, completing(future));
    return future;
  }

  static <T> Callback<T> completing(CompletableFuture<T> future) {
    return (error, value) -> {
      if (error != null) {
        future.completeExceptionally(error);
      } else {
        future.complete(value);
      }
    };
  }

  static Mono<Integer> mono(Source source, int key) {
    return Mono.create(
        sink ->
            source.get(
                key,
                (error, value) -> {
                  if (error != null) {
                    sink.error(error);
                  } else {
                    sink.success(value);
                  }
                }));
  }
}

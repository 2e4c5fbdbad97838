package unread;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

class Values {
  Shelf shelf;
  ExecutorService pool;
  List<String> keys;
  CompletableFuture<String> stage;
  Thunk<String> key;
  Object kept;

  CompletionStage<?> ofStages() {
    stage.thenApply(shelf::put).exceptionally(e -> null); // DROPPED_VALUE
    stage.thenApply(shelf::put).whenComplete((put, e) -> e.toString()).join(); // DROPPED_VALUE
    stage.thenCompose(k -> stage.thenApply(shelf::put).copy()); // DROPPED_VALUE
    stage.thenApply(shelf::put).thenApply(put -> put); // DROPPED_VALUE
    stage.thenApply(k -> (Thunk<String>) null).exceptionally(e -> shelf.put("a")); // DROPPED_VALUE
    CompletableFuture.completedFuture(shelf.put("a")); // DROPPED_VALUE
    kept = CompletableFuture.allOf(stage.thenApply(shelf::put)); // DROPPED_VALUE
    stage.thenApply(k -> shelf.watch()).exceptionally(e -> null); // DROPPED_EVENTS
    return stage.thenApply(shelf::put).thenRun(() -> {}); // DROPPED_VALUE
  }

  Thunk<String> ofThunks() throws Exception {
    Thunks.all(List.of(co(() -> shelf.put("a"))), 4).await(); // DROPPED_VALUE
    Thunks.settle(List.of(key.map(shelf::put))).timeout(Duration.ZERO).join(); // DROPPED_VALUE
    await(Map.of("a", co(() -> shelf.put("a")))); // DROPPED_VALUE
    await(keys.stream().map(k -> co(() -> shelf.put(k))).toList()); // DROPPED_VALUE
    await(keys.stream().map(k -> key.map(shelf::put)).collect(Collectors.toList())); // DROPPED_VALUE
    co(() -> shelf.put("a")).run((error, put) -> {}); // DROPPED_VALUE
    co(() -> shelf.put("a")).startDetached(); // DROPPED_VALUE
    co(() -> List.of(shelf.put("a"))).await(); // DROPPED_VALUE
    return key.map(shelf::put).map(put -> "done"); // DROPPED_VALUE
  }

  void ofTasks(int n) throws Exception {
    Shelf.assertDoesNotThrow(() -> shelf.put("a")); // DROPPED_VALUE
    shelf.inBackground(() -> shelf.put("a")).get(); // DROPPED_VALUE
    pool.invokeAll(List.of(() -> shelf.put("a"))); // DROPPED_VALUE
    pool.execute(new FutureTask<>(() -> shelf.put("a"))); // DROPPED_VALUE
    keys.forEach(k -> Shelf.assertDoesNotThrow(() -> shelf.put(k))); // DROPPED_VALUE
    keys.stream().map(shelf::put).count(); // DROPPED_VALUE
    pool.submit(
        () ->
            switch (n) {
              case 0 -> shelf.put("a"); // DROPPED_VALUE
              default -> null;
            });
  }

  void throughVariables() throws Exception {
    Future<?> future = pool.submit(() -> shelf.put("a")); // DROPPED_VALUE
    if (!future.isDone()) {
      future.get();
    }
    Callable<Thunk<String>> task = () -> shelf.put("a"); // DROPPED_VALUE
    for (Future<?> each : pool.invokeAll(List.of(task, task))) {
      each.get();
    }
  }

  Object read(List<Thunk<String>> list, CompletableFuture<Thunk<String>> promise) throws Exception {
    stage.thenApply(shelf::put).exceptionally(e -> null).join().await();
    stage.thenApply(shelf::put).thenAccept(Thunk::startDetached);
    stage.thenApply(shelf::put).thenAccept(put -> put.startDetached());
    stage.thenApply(shelf::put).whenComplete((put, e) -> list.add(put));
    stage.thenCombine(stage.thenApply(shelf::put), (k, put) -> put.join());
    stage.thenCompose(k -> shelf.put(k).start());
    key.flatMap(shelf::put).await();
    key.map(shelf::put).flatMap(put -> put).await();
    Thunk.defer(() -> shelf.put("a")).await();
    Thunks.all(List.of(shelf.put("a"))).await();
    await(keys.stream().map(shelf::put).collect(Collectors.toList()));
    keys.stream().map(shelf::put).forEach(list::add);
    keys.stream().map(shelf::put).collect(Collectors.toCollection(() -> list));
    Optional.of("a").map(shelf::put).ifPresent(list::add);
    for (Thunk<String> put : List.of(shelf.put("a"))) {
      put.await();
    }
    Future<Thunk<String>> future = pool.submit(() -> shelf.put("a"));
    future.isDone();
    future.get().await();
    return Shelf.assertDoesNotThrow(() -> shelf.put("a"));
  }

  void asItems() throws Exception {
    shelf.watch().map(shelf::put).toList().await(); // DROPPED_VALUE
    shelf.watch().map(key -> shelf.put(key)).forEach(unused -> {}).await(); // DROPPED_VALUE
  }

  void itemsThatAreRead() throws Exception {
    shelf.watch().map(shelf::put).forEach(Thunk::await).await();
    shelf.watch().map(shelf::put).first().await().await();
    kept = shelf.watch().map(shelf::put).toPublisher();
    try (var puts = shelf.watch().map(shelf::put).open()) {
      puts.iterator().next().await();
    }
  }

  void keptElsewhere(List<Thunk<String>> list, CompletableFuture<Thunk<String>> promise) {
    promise.complete(shelf.put("a"));
    promise.completeAsync(() -> shelf.put("a"));
    list.add(shelf.put("a"));
    list.addAll(List.of(shelf.put("a")));
    kept = List.of(shelf.put("a")).toArray();
    kept = CompletableFuture.anyOf(stage.thenApply(shelf::put));
    kept = new ArrayList<>(List.of(shelf.put("a")));
    kept = Map.of(shelf.put("a"), "key");
    shelf.cached("a", () -> shelf.put("a"));
    Shelf.runLater(() -> shelf.put("a"));
  }

  void intended() throws Exception {
    await(List.of(co(() -> fork(shelf.put("a")))));
    Shelf.assertThrows(Exception.class, () -> shelf.put(null));
    Shelf.assertFails(() -> Thunks.all(List.of(co(() -> shelf.put(null)))).join());
    Shelf.assertDoesNotThrow(() -> Shelf.verify(shelf).put("a"));
    Thunk<String> unused = shelf.put("a");
  }

  @SuppressWarnings("thunkify")
  void suppressed() {
    stage.thenApply(shelf::put).exceptionally(e -> null);
  }
}

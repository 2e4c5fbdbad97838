package dev.thunkify.service;

import static dev.thunkify.Co.await;
import static dev.thunkify.Thunks.sleep;
import static java.time.Duration.ofSeconds;

import dev.thunkify.Thunk;
import dev.thunkify.events.Events;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Takes a second for each call. */
final class FakeInventory implements Inventory {
  final Set<String> holds = ConcurrentHashMap.newKeySet();
  final AtomicInteger watchers = new AtomicInteger();
  volatile Duration holdTime = ofSeconds(1);
  volatile Thunk<Integer> price = sleep(ofSeconds(1)).map(woken -> 1200);

  private final AtomicInteger ids = new AtomicInteger();

  /** As with a real server, the hold is made and its id is sent even if the caller has left. */
  @Override
  public Thunk<String> hold(String item) {
    return Thunk.defer(
        () -> {
          String hold = "hold-" + ids.incrementAndGet();
          holds.add(hold);
          return Thunk.observe(sleep(holdTime).map(woken -> hold).start());
        });
  }

  @Override
  public Thunk<?> release(String hold) {
    return sleep(ofSeconds(1)).map(woken -> holds.remove(hold));
  }

  @Override
  public Thunk<Integer> price(String item) {
    return price;
  }

  /** Sells an item every four seconds. */
  @Override
  public Events<Integer> stock(String item) {
    return Events.produce(
        out -> {
          watchers.incrementAndGet();
          try {
            for (int count = 100; ; count--) {
              out.send(count);
              await(sleep(ofSeconds(4)));
            }
          } finally {
            watchers.decrementAndGet();
          }
        });
  }
}

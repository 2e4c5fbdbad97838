package dev.thunkify.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.sleep;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Supervisor;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Cursor;
import dev.thunkify.service.Payments.BusyException;
import dev.thunkify.test.VirtualTime;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A first checkout takes five seconds: hold, price and fee together, log-in, charge, release. */
class ShopTest {
  private final VirtualTime time = new VirtualTime();
  private final FakeInventory inventory = new FakeInventory();
  private final FakePayments payments = new FakePayments();
  private final Shop shop = new Shop(inventory, payments);

  @AfterEach
  void noHoldIsLeft() {
    assertThat(inventory.holds).isEmpty();
  }

  @Test
  void chargesThePriceAndTheFee() throws Exception {
    assertThat(time.await(shop.checkout("tea"))).isEqualTo("1230 with token-1");
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5));
  }

  @Test
  void obeysRetryAfter() throws Exception {
    payments.script.add(Thunk.error(new BusyException(ofSeconds(20))));

    String receipt = time.await(shop.checkout("tea"));

    assertThat(receipt).isEqualTo("1230 with token-1");
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5 + 20 + 1));
  }

  @Test
  void capsRetryAfter() throws Exception {
    payments.script.add(Thunk.error(new BusyException(ofHours(1))));
    time.await(shop.checkout("tea"));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5 + 30 + 1));
  }

  @Test
  void backsOffAndGivesUpAfterFourCharges() {
    payments.script.addAll(Collections.nCopies(5, Thunk.error(new IOException())));
    assertThrows(IOException.class, () -> time.await(shop.checkout("tea")));
    assertThat(payments.script).hasSize(1);
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5 + 3).plusMillis(200 + 400 + 800));
  }

  @Test
  void retriesAChargeThatHangs() throws Exception {
    payments.script.add(Thunk.create(callback -> {}));
    time.await(shop.checkout("tea"));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5 + 10).plusMillis(200));
  }

  @Test
  void doesNotRetryARefusal() {
    payments.script.add(Thunk.error(new IllegalStateException()));
    assertThrows(IllegalStateException.class, () -> time.await(shop.checkout("tea")));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(5));
  }

  @Test
  void aMissingPriceDoesNotWaitForTheFee() {
    inventory.price = Thunk.error(new IOException());
    assertThrows(IOException.class, () -> time.await(shop.checkout("tea")));
    assertThat(time.elapsed()).isEqualTo(ofSeconds(2));
  }

  @Test
  void theTokenIsKeptForNineMinutes() throws Exception {
    time.await(shop.checkout("tea"));
    time.await(sleep(ofMinutes(8)));
    assertThat(time.await(shop.checkout("tea"))).endsWith("token-1");
    time.await(sleep(ofMinutes(1)));
    assertThat(time.await(shop.checkout("tea"))).endsWith("token-2");
  }

  @Test
  void aRushSharesOneLogInAndTheLimitOfEachBackEnd() throws Exception {
    Thunk<?> rush = Thunks.all(Collections.nCopies(40, shop.checkout("tea")));
    Thunk<Integer> earlyHolds = sleep(ofMillis(500)).map(woken -> inventory.holds.size());

    int holds = time.await(Thunks.zip(rush, earlyHolds, (receipts, count) -> count));

    assertThat(holds).isEqualTo(8);
    assertThat(payments.logIns.get()).isEqualTo(1);
    // The provider gets 81 calls, four at a time, between the first hold and the last release.
    assertThat(time.elapsed()).isAtLeast(ofSeconds(1 + 21 + 1));
  }

  @Test
  void theHoldIsReleasedWheneverTheCallerGivesUp() {
    for (int millis = 250; millis < 5000; millis += 250) {
      Thunk<String> impatient =
          new Shop(inventory, payments).checkout("tea").timeout(ofMillis(millis));
      assertThrows(TimeoutException.class, () -> time.await(impatient));
      assertThat(inventory.holds).isEmpty();
    }
  }

  @Test
  void aHoldThatComesTooLateIsReleased() throws Exception {
    inventory.holdTime = ofSeconds(15);
    assertThrows(TimeoutException.class, () -> time.await(shop.checkout("tea")));
    assertThat(inventory.holds).hasSize(1);

    time.await(sleep(ofSeconds(6)));

    assertThat(inventory.holds).isEmpty();
  }

  @Test
  void aShutdownLetsAQuickCheckoutFinishAndCancelsASlowOne() throws Exception {
    payments.script.add(Thunk.error(new BusyException(ofSeconds(30))));
    Supervisor requests = Supervisor.create();
    List<CompletableFuture<String>> runs = new ArrayList<>();
    Thunk<String> checkout = shop.checkout("tea").recover(error -> "failed");
    time.await(co(() -> runs.add(requests.start(checkout))));
    time.await(sleep(ofSeconds(2)));
    time.await(co(() -> runs.add(requests.start(checkout))));

    time.await(requests.shutdown(ofSeconds(10)));

    assertThat(runs.get(0).isCancelled()).isTrue();
    assertThat(runs.get(1).getNow(null)).isEqualTo("1230 with token-1");
    assertThat(time.elapsed()).isEqualTo(ofSeconds(2 + 10 + 1));
  }

  @Test
  void watchingMergesBothSourcesAndLeavingStopsBoth() throws Exception {
    List<String> seen = new ArrayList<>();
    time.await(
        co(
            () -> {
              try (Cursor<String> changes = shop.watch("tea").open()) {
                while (seen.size() < 5) {
                  seen.add(changes.take() + " at " + time.elapsed().toSeconds());
                  payments.fee = seen.size() < 3 ? 30 : 35;
                }
              }
            }));

    assertThat(seen)
        .containsExactly(
            "stock 100 at 0", "fee 30 at 1", "stock 99 at 4", "fee 35 at 7", "stock 98 at 8")
        .inOrder();
    assertThat(inventory.watchers.get()).isEqualTo(0);
  }
}

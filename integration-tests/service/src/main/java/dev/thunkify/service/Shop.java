package dev.thunkify.service;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static java.lang.System.Logger.Level.DEBUG;

import dev.thunkify.Limiter;
import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Events;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/** All the logic of the service. It knows no network, so its tests run on virtual time. */
public final class Shop {
  private static final System.Logger LOG = System.getLogger(Shop.class.getName());
  private static final Duration CALL_TIME = Duration.ofSeconds(10);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  private static final Retry PAYMENT_RETRY =
      Retry.attempts(4)
          .backoff(Duration.ofMillis(200), LONGEST_PAUSE)
          .when(error -> error instanceof IOException || error instanceof TimeoutException)
          .delay(Shop::retryAfter)
          .onRetry((attempt, error, pause) -> LOG.log(DEBUG, "Next attempt in " + pause, error));

  private static final Retry RELEASE_RETRY =
      Retry.attempts(3).backoff(Duration.ofMillis(100), Duration.ofSeconds(1));

  final Limiter inventoryCalls = Limiter.of(8);
  final Limiter paymentCalls = Limiter.of(4);

  private final Inventory inventory;
  private final Payments payments;
  private final Thunk<String> token;

  public Shop(Inventory inventory, Payments payments) {
    this.inventory = inventory;
    this.payments = payments;
    this.token = callPayments(payments.logIn()).memoizeFor(Duration.ofMinutes(9));
  }

  /** Charges for one item, which is held meanwhile, and gives the receipt. */
  public Thunk<String> checkout(String item) {
    return Thunks.using(
        callInventory(inventory.hold(item)),
        hold -> total(item).flatMap(cents -> charge(hold, cents)),
        hold -> callInventory(inventory.release(hold)).retry(RELEASE_RETRY));
  }

  private Thunk<Integer> total(String item) {
    return Thunks.zip(callInventory(inventory.price(item)), fee(), (price, fee) -> price + fee);
  }

  private Thunk<Integer> fee() {
    return callPayments(payments.fee()).retry(PAYMENT_RETRY);
  }

  /** Each attempt asks for the token again, since it may have expired during the pause. */
  private Thunk<String> charge(String hold, int cents) {
    return token
        .flatMap(current -> callPayments(payments.charge(current, hold, cents)))
        .retry(PAYMENT_RETRY);
  }

  /** Merges the changes of the stock, which are pushed, with those of the fee, which is polled. */
  public Events<String> watch(String item) {
    return Events.produce(
        out ->
            await(
                List.of(
                    inventory.stock(item).map(count -> "stock " + count).forEach(out::send),
                    co(() -> pollFee(out)))));
  }

  private void pollFee(Events.Sender<String> out) throws Exception {
    int last = -1;
    while (true) {
      int fee = await(fee());
      if (fee != last) {
        out.send("fee " + fee);
      }
      last = fee;
      await(Thunks.sleep(Duration.ofSeconds(5)));
    }
  }

  private <T> Thunk<T> callInventory(Thunk<T> call) {
    return call.timeout(CALL_TIME).limit(inventoryCalls);
  }

  private <T> Thunk<T> callPayments(Thunk<T> call) {
    return call.timeout(CALL_TIME).limit(paymentCalls);
  }

  private static Optional<Duration> retryAfter(Exception error) {
    return error instanceof Payments.BusyException busy
        ? Optional.of(Collections.min(List.of(busy.retryAfter(), LONGEST_PAUSE)))
        : Optional.empty();
  }
}

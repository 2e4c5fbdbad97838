package dev.thunkify.service;

import static dev.thunkify.Co.await;

import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import dev.thunkify.service.backends.InventoryServer;
import dev.thunkify.service.backends.PaymentServer;
import dev.thunkify.service.grpc.Methods;
import dev.thunkify.service.grpc.Stub;
import dev.thunkify.service.grpc.StubThunks;
import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Starts the shop and its two back ends on loopback, acts as a few customers, and shuts down. */
public final class Main {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Semaphore refusals = new Semaphore(0);
  private final PrintStream out;

  Main(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] args) throws Exception {
    // A cancelled request has nobody to tell of its failures, such as those that it was retrying.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, error) ->
            System.err.println("Log: a cancelled request had seen: " + error.getMessage()));
    new Main(System.out).run();
  }

  void run() throws Exception {
    try (InventoryServer inventory = new InventoryServer(() -> 10);
        PaymentServer payments = new PaymentServer(() -> 10, this::refuses);
        Service service = new Service(inventory.port(), payments.url())) {
      ManagedChannel channel = Service.connect(service.port());
      try {
        visit(service, StubThunks.wrap(new Stub(channel, null)));
      } finally {
        channel.shutdownNow();
        service.shutDown(Duration.ZERO);
      }
      out.println("Holds made: " + inventory.holdsMade() + ", left: " + inventory.openHolds());
      out.println("Log-ins: " + payments.logIns());
    }
  }

  private void visit(Service service, StubThunks shop) throws Exception {
    try (Cursor<String> changes = shop.stream(Methods.WATCH, "tea").open()) {
      out.println("Watching: " + changes.stream().limit(2).sorted().toList());
    }
    Thunk<String> checkout = shop.call(Methods.CHECKOUT, "tea").recover(Main::describe);
    out.println("Checkout: " + await(checkout));

    CompletableFuture<String> patient = startRefused(checkout);
    busy.set(false);
    out.println("Checkout after Retry-After: " + await(patient));

    CompletableFuture<String> late = startRefused(checkout);
    service.shutDown(Duration.ofMillis(200));
    out.println("Checkout during a shutdown: " + await(late));
  }

  /** Starts a checkout, and returns when the payment provider has told it to come back later. */
  private CompletableFuture<String> startRefused(Thunk<String> checkout) throws Exception {
    refusals.drainPermits();
    busy.set(true);
    CompletableFuture<String> run = checkout.start();
    refusals.acquire();
    return run;
  }

  private boolean refuses() {
    boolean refused = busy.get();
    refusals.release(refused ? 1 : 0);
    return refused;
  }

  private static String describe(Throwable error) throws Throwable {
    if (error instanceof StatusRuntimeException status) {
      return status.getStatus().getCode().toString();
    }
    throw error;
  }
}

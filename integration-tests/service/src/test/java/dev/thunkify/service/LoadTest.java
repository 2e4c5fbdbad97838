package dev.thunkify.service;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.thunkify.service.backends.InventoryServer;
import dev.thunkify.service.backends.PaymentServer;
import dev.thunkify.service.grpc.Methods;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real servers and clients on loopback. The customers use plain gRPC, with no thunks. */
class LoadTest {
  private static final int CUSTOMERS = 24;
  private static final int REQUESTS = Integer.getInteger("requests", 400);

  private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
  private final Thread.UncaughtExceptionHandler handlerBefore =
      Thread.getDefaultUncaughtExceptionHandler();
  private final Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();
  private final Map<Status.Code, Integer> outcomes = new ConcurrentHashMap<>();
  private final CountDownLatch enough = new CountDownLatch(REQUESTS);
  private final Random backEnds = new Random(1);
  private volatile boolean sometimesBusy;

  private InventoryServer inventory;
  private PaymentServer payments;
  private Service service;
  private ManagedChannel channel;

  @BeforeEach
  void start() throws IOException {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
    inventory = new InventoryServer(() -> backEnds.nextInt(10));
    payments =
        new PaymentServer(
            () -> backEnds.nextInt(10), () -> sometimesBusy && backEnds.nextInt(10) == 0);
    service = new Service(inventory.port(), payments.url());
    channel = Service.connect(service.port());
  }

  @AfterEach
  void stop() throws Exception {
    channel.shutdownNow();
    service.shutDown(Duration.ZERO);
    service.close();
    inventory.close();
    payments.close();
    Thread.setDefaultUncaughtExceptionHandler(handlerBefore);
  }

  @Test
  void theCallersDeadlineReachesBothBackEnds() {
    CallOptions options = CallOptions.DEFAULT.withDeadlineAfter(1000, SECONDS);
    ClientCalls.blockingUnaryCall(channel, Methods.CHECKOUT, options, "tea");

    assertWithMessage("price, but not hold or release")
        .that(inventory.callsWithDeadline())
        .isEqualTo(1);
    assertWithMessage("fee and charge, but not the shared log-in")
        .that(payments.callsWithDeadline())
        .isEqualTo(2);
  }

  @Test
  void timeoutsHangUpsAndAShutdownLeaveNothingBehind() throws Exception {
    ClientCalls.blockingUnaryCall(channel, Methods.CHECKOUT, CallOptions.DEFAULT, "tea");
    sometimesBusy = true;
    ExecutorService pool = Executors.newFixedThreadPool(CUSTOMERS);
    List<Future<?>> customers = new ArrayList<>();
    for (int seed = 0; seed < CUSTOMERS; seed++) {
      customers.add(pool.submit(customer(new Random(seed * 7919L))));
    }
    pool.shutdown();
    enough.await();

    service.shutDown(Duration.ofMillis(20));

    assertThat(inventory.openHolds()).isEqualTo(0);
    assertThat(service.shop.inventoryCalls.toString()).contains("0 of 8 permits in use, 0 waiting");
    assertThat(service.shop.paymentCalls.toString()).contains("0 of 4 permits in use, 0 waiting");
    for (Future<?> customer : customers) {
      customer.get();
    }
    System.out.println(inventory.holdsMade() + " holds, and the outcomes " + outcomes);
    assertThat(outcomes.keySet())
        .containsExactly(
            Status.Code.OK,
            Status.Code.CANCELLED,
            Status.Code.DEADLINE_EXCEEDED,
            Status.Code.UNAVAILABLE);
    eventually("open gRPC calls", inventory::openCalls, 0);
    eventually("open HTTP calls", service.http.dispatcher()::runningCallsCount, 0);
    var connections = service.http.connectionPool();
    eventually(
        "unclosed responses",
        () -> connections.connectionCount() - connections.idleConnectionCount(),
        0);
    stop();
    eventually("threads", this::newThreads, List.of());
    assertThat(inventory.openHolds()).isEqualTo(0);
    assertThat(uncaught.stream().filter(error -> !isFromACancelledRequest(error)).toList())
        .isEmpty();
  }

  /** It was waiting to retry, or its deadline passed at the back end a moment earlier than here. */
  private static boolean isFromACancelledRequest(Throwable error) {
    Status.Code code = Status.fromThrowable(error).getCode();
    return error instanceof Payments.BusyException
        || code == Status.Code.CANCELLED
        || code == Status.Code.DEADLINE_EXCEEDED;
  }

  /** Goes on until the shop has shut down. */
  private Callable<Void> customer(Random random) {
    return () -> {
      Status.Code outcome;
      do {
        outcome = request(random);
        outcomes.merge(outcome, 1, Integer::sum);
        enough.countDown();
      } while (outcome != Status.Code.UNAVAILABLE && !channel.isShutdown());
      return null;
    };
  }

  /** A third of the requests have a short deadline, a third hang up, and a third are patient. */
  private Status.Code request(Random random) throws Exception {
    int kind = random.nextInt(3);
    int millis = 1 + random.nextInt(150);
    CallOptions options =
        kind == 0
            ? CallOptions.DEFAULT.withDeadlineAfter(millis, MILLISECONDS)
            : CallOptions.DEFAULT;
    boolean watching = kind != 2 && random.nextInt(5) == 0;
    ClientCall<String, String> call =
        channel.newCall(watching ? Methods.WATCH : Methods.CHECKOUT, options);
    CompletableFuture<Status> end = new CompletableFuture<>();
    ClientCalls.asyncServerStreamingCall(call, "tea", new EndObserver(end));
    if (kind == 1) {
      try {
        end.get(millis, MILLISECONDS);
      } catch (TimeoutException tooSlow) {
        call.cancel("Hanging up", null);
      }
    }
    return end.get().getCode();
  }

  /** Leaves out JUnit's, the JDK's pools, and the two daemons that all OkHttp clients share. */
  private List<String> newThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !threadsBefore.contains(thread))
        .map(Thread::getName)
        .filter(name -> !name.matches("junit.*|ForkJoinPool.*|VirtualThread-.*|.*Poller.*"))
        .filter(name -> !name.matches("OkHttp TaskRunner|Okio Watchdog"))
        .toList();
  }

  /** A back end hears of a cancellation a little later, and idle threads exit after a second. */
  private static <T> void eventually(String what, Supplier<T> actual, T expected) throws Exception {
    for (int i = 0; i < 3000 && !actual.get().equals(expected); i++) {
      Thread.sleep(10);
    }
    assertWithMessage(what).that(actual.get()).isEqualTo(expected);
  }

  private record EndObserver(CompletableFuture<Status> end) implements StreamObserver<String> {
    @Override
    public void onNext(String reply) {}

    @Override
    public void onError(Throwable error) {
      end.complete(Status.fromThrowable(error));
    }

    @Override
    public void onCompleted() {
      end.complete(Status.OK);
    }
  }
}

package dev.thunkify.libraries.okhttp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.thunkify.Outcome;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.ConnectionPool;
import okhttp3.EventListener;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.mockwebserver.Dispatcher;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OkHttpLeakTest {
  private static final int JOBS = 2000;
  private static final int IN_FLIGHT = 16;
  private static final Duration NEVER = Duration.ofHours(1);

  private final MockWebServer server = new MockWebServer();
  private final Ledger ledger = new Ledger();
  private final OkHttpClient client =
      new OkHttpClient.Builder()
          .proxy(Proxy.NO_PROXY)
          .connectionPool(new ConnectionPool(64, 5, MINUTES))
          .eventListener(ledger)
          .build();

  /** Virtual threads are in no list of the JVM's, so each coroutine signs in here. */
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private final Thread.UncaughtExceptionHandler usualHandler =
      Thread.getDefaultUncaughtExceptionHandler();

  @BeforeEach
  void start() throws IOException {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
    server.setDispatcher(new SlowPages());
    server.start(InetAddress.getByName("127.0.0.1"), 0);
    client.dispatcher().setMaxRequestsPerHost(64);
  }

  @AfterEach
  void stop() throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    server.close();
  }

  @Test
  void thousandsOfTimeoutsAndRacesLeaveNoConnectionThreadOrTimer() throws Exception {
    Random random = new Random(1);
    List<Thunk<String>> jobs = IntStream.range(0, JOBS).mapToObj(i -> job(i, random)).toList();

    List<Outcome<String>> outcomes = Thunks.settle(jobs, IN_FLIGHT).await();

    List<String> kinds = outcomes.stream().map(OkHttpLeakTest::describe).toList();
    assertThat(kinds).containsAtLeast("page", "timeout");
    assertThat(Collections.frequency(kinds, "broken")).isLessThan(JOBS / 20);
    awaitTheEndOfEveryThread();
    // A race reports a loser that breaks just as the winner arrives. Nothing else may get here.
    assertThat(uncaught.stream().filter(error -> !(error instanceof IOException)).toList())
        .isEmpty();
    assertThat(ledger.calls.get()).isAtLeast(JOBS);
    assertThat(ledger.cancelled.get()).isGreaterThan(0);
    assertThat(ledger.heldConnections.get()).isEqualTo(0);
    client.connectionPool().evictAll();
    assertThat(client.connectionPool().connectionCount()).isEqualTo(0);
  }

  @Test
  void aThousandTimeoutsThatFollowAResponseLeaveNoResponseOpen() throws Exception {
    Thunk<Void> late = Thunks.sleep(NEVER).timeout(Duration.ZERO);
    Thunk<String> job = Thunks.all(List.of(send(0), late), 1).map(both -> "in time");

    List<Outcome<String>> outcomes = Thunks.settle(Collections.nCopies(1000, job), 48).await();

    assertThat(outcomes.stream().map(OkHttpLeakTest::describe).distinct().toList())
        .containsExactly("timeout");
    awaitTheEndOfEveryThread();
    assertThat(ledger.calls.get()).isEqualTo(1000);
    assertThat(ledger.heldConnections.get()).isEqualTo(0);
  }

  @Test
  void aResponseThatIsReceivedHoldsItsConnectionUntilItIsClosed() throws Exception {
    Response response = await(send(0));
    assertThat(ledger.heldConnections.get()).isEqualTo(1);

    response.close();

    assertThat(ledger.heldConnections.get()).isEqualTo(0);
  }

  private Thunk<Response> send(int delayMillis) {
    return Thunk.defer(
        () -> OkHttpClientThunks.wrap(client).newCall(request(delayMillis)).enqueue());
  }

  /** The limits are close to the delays, so that responses and cancellations cross. */
  private Thunk<String> job(int index, Random random) {
    Thunk<Response> one = send(random.nextInt(10));
    Thunk<Response> other = send(random.nextInt(10));
    Duration limit = Duration.ofMillis(random.nextInt(20));
    Thunk<List<Response>> responses =
        switch (index % 4) {
          case 0 -> one.timeout(limit).map(List::of);
          case 1 -> Thunks.race(List.of(one, other)).timeout(NEVER).map(List::of);
          case 2 -> Thunks.any(List.of(one.timeout(limit), other.timeout(NEVER))).map(List::of);
          default -> Thunks.all(List.of(one.timeout(NEVER), other.timeout(limit)));
        };
    return co(
        () -> {
          threads.add(Thread.currentThread());
          String text = "";
          for (Response response : await(responses)) {
            try (response) {
              text = response.body().string();
            }
          }
          return text;
        });
  }

  private Request request(int delayMillis) {
    String url = "http://127.0.0.1:" + server.getPort() + "/" + delayMillis;
    return new Request.Builder().url(url).build();
  }

  private static String describe(Outcome<String> outcome) {
    try {
      return outcome.get();
    } catch (TimeoutException e) {
      return "timeout";
    } catch (IOException e) {
      // OkHttp's cancel can close a socket that has just passed to another call.
      return "broken";
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** A timer thread stays for as long as a timer is pending, so its end shows that none is. */
  private void awaitTheEndOfEveryThread() throws InterruptedException {
    ExecutorService callers = client.dispatcher().executorService();
    callers.shutdown();
    assertThat(callers.awaitTermination(1, MINUTES)).isTrue();
    do {
      for (Thread thread : threads) {
        thread.join(MINUTES.toMillis(1));
        assertWithMessage("%s is alive", thread).that(thread.isAlive()).isFalse();
      }
    } while (threads.addAll(runtimeThreads()));
  }

  private static List<Thread> runtimeThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("thunkify-"))
        .toList();
  }

  /** Answers {@code /7} after seven milliseconds. */
  private static final class SlowPages extends Dispatcher {
    @Override
    public MockResponse dispatch(RecordedRequest request) {
      long delay = Long.parseLong(request.getPath().substring(1));
      return new MockResponse().setHeadersDelay(delay, MILLISECONDS).setBody("page");
    }
  }

  /** OkHttp's own account of its calls and connections. */
  private static final class Ledger extends EventListener {
    final AtomicInteger calls = new AtomicInteger();
    final AtomicInteger cancelled = new AtomicInteger();
    final AtomicInteger heldConnections = new AtomicInteger();

    @Override
    public void callStart(Call call) {
      calls.incrementAndGet();
    }

    @Override
    public void canceled(Call call) {
      cancelled.incrementAndGet();
    }

    @Override
    public void connectionAcquired(Call call, Connection connection) {
      heldConnections.incrementAndGet();
    }

    @Override
    public void connectionReleased(Call call, Connection connection) {
      heldConnections.decrementAndGet();
    }
  }
}

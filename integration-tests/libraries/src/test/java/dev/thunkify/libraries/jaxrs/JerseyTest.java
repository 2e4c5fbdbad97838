package dev.thunkify.libraries.jaxrs;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.LoopbackSite;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.client.AsyncInvoker;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.ResponseProcessingException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class JerseyTest {
  private static LoopbackSite site;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    site = new LoopbackSite();
    client = ClientBuilder.newClient();
  }

  @AfterAll
  static void stop() {
    site.close();
    client.close();
  }

  @Test
  void findsATypeArgumentThatTheWrappedMethodFixes() throws Exception {
    try (Response response = await(AsyncInvokerThunks.wrap(invoker("/hello")).head())) {
      assertThat(response.getStatus()).isEqualTo(200);
    }
  }

  @Test
  void findsATypeArgumentThatTheUsersInterfaceFixes() throws Exception {
    AsyncInvoker invoker = invoker("/hello");

    String text = await(TextResourceThunks.wrap(invoker::get).get());

    assertThat(text).isEqualTo("hello");
  }

  @Test
  void cannotFindATypeArgumentThatIsTheMethodsOwnVariable() {
    Thunk<String> erased = AsyncInvokerThunks.wrap(invoker("/hello")).get();

    assertThat(assertThrows(ProcessingException.class, erased::await))
        .hasMessageThat()
        .contains("Unable to resolve generic type");
  }

  @Test
  void anErrorStatusIsJerseysOwnException() {
    Thunk<String> missing = TextResourceThunks.wrap(invoker("/missing")::get).get();

    assertThat(assertThrows(ResponseProcessingException.class, missing::await))
        .hasCauseThat()
        .isInstanceOf(NotFoundException.class);
  }

  @Test
  void cancellationReachesTheReturnedFuture() throws Exception {
    List<Future<String>> returned = new ArrayList<>();
    TextResource watched =
        callback -> {
          returned.add(invoker("/hang").get(callback));
          return returned.get(0);
        };
    CompletableFuture<String> running = TextResourceThunks.wrap(watched).get().start();
    site.awaitHangingRequest();
    assertThat(returned.get(0).isCancelled()).isFalse();

    running.cancel(true);

    assertThat(returned.get(0).isCancelled()).isTrue();
  }

  @Test
  void aCancelledRequestKeepsItsWorkerAndItsConnection() throws Exception {
    ExecutorService worker = Executors.newSingleThreadExecutor();
    Client single = ClientBuilder.newBuilder().executorService(worker).build();
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      AsyncInvoker invoker =
          single.target("http://127.0.0.1:" + silent.getLocalPort()).request().async();
      CompletableFuture<String> running = TextResourceThunks.wrap(invoker::get).get().start();
      try (Socket connection = silent.accept()) {
        running.cancel(true);

        Future<?> next = worker.submit(() -> {});
        assertThrows(TimeoutException.class, () -> next.get(200, MILLISECONDS));
        connection.setSoTimeout(50);
        assertThrows(SocketTimeoutException.class, connection.getInputStream()::readAllBytes);
      }
    } finally {
      single.close();
      worker.shutdown();
    }
  }

  @Test
  void aReadTimeoutEndsARequestThatIsNeverAnswered() throws Exception {
    Client bounded = ClientBuilder.newBuilder().readTimeout(100, MILLISECONDS).build();
    try (bounded;
        ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      AsyncInvoker invoker =
          bounded.target("http://127.0.0.1:" + silent.getLocalPort()).request().async();

      assertThat(
              assertThrows(
                  ProcessingException.class, TextResourceThunks.wrap(invoker::get).get()::await))
          .hasCauseThat()
          .isInstanceOf(SocketTimeoutException.class);
    }
  }

  private static AsyncInvoker invoker(String path) {
    return client.target(site.url(path)).request().async();
  }
}

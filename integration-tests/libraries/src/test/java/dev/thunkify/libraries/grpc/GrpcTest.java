package dev.thunkify.libraries.grpc;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.grpc.testing.protobuf.SimpleRequest;
import io.grpc.testing.protobuf.SimpleResponse;
import io.grpc.testing.protobuf.SimpleServiceGrpc;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrpcTest {
  private final CountDownLatch hanging = new CountDownLatch(1);
  private final CountDownLatch cancelled = new CountDownLatch(1);
  private Server server;
  private ManagedChannel channel;
  private SimpleServiceThunks service;

  @BeforeEach
  void start() throws IOException {
    String name = InProcessServerBuilder.generateName();
    server = InProcessServerBuilder.forName(name).addService(new Scripted()).build().start();
    channel = InProcessChannelBuilder.forName(name).build();
    service = SimpleServiceThunks.wrap(SimpleServiceGrpc.newStub(channel));
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  @Test
  void aUnaryCallGivesItsMessageAndAStreamGivesAList() throws Exception {
    SimpleResponse one = await(service.unaryRpc(request("a")));
    List<SimpleResponse> many = await(service.serverStreamingRpc(request("a b c")).toList());

    assertThat(one).isEqualTo(response("a"));
    assertThat(many).containsExactly(response("a"), response("b"), response("c")).inOrder();
  }

  @Test
  void anEmptyStreamIsAnEmptyList() throws Exception {
    assertThat(await(service.serverStreamingRpc(request("")).toList())).isEmpty();
  }

  @Test
  void aUnaryCallWithNoMessageFails() {
    assertThrows(StatusRuntimeException.class, service.unaryRpc(request(""))::await);
  }

  @Test
  void anErrorAfterAMessageIsAFailure() {
    SimpleRequest request = request("a fail");

    for (Thunk<?> call :
        List.of(service.unaryRpc(request), service.serverStreamingRpc(request).toList())) {
      Status status = assertThrows(StatusRuntimeException.class, call::await).getStatus();
      assertThat(status.getCode()).isEqualTo(Status.Code.DATA_LOSS);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cancellationReachesTheServer(boolean streaming) throws Exception {
    SimpleRequest request = request("hang");
    Thunk<?> call =
        streaming ? service.serverStreamingRpc(request).toList() : service.unaryRpc(request);
    CompletableFuture<?> running = call.start();
    hanging.await();

    running.cancel(true);

    assertThat(cancelled.await(1, MINUTES)).isTrue();
  }

  private static SimpleRequest request(String script) {
    return SimpleRequest.newBuilder().setRequestMessage(script).build();
  }

  private static SimpleResponse response(String text) {
    return SimpleResponse.newBuilder().setResponseMessage(text).build();
  }

  /** Sends back each word of the request, but obeys "fail" and "hang". */
  private final class Scripted extends SimpleServiceGrpc.SimpleServiceImplBase {
    @Override
    public void unaryRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
      serverStreamingRpc(request, observer);
    }

    @Override
    public void serverStreamingRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
      for (String word : request.getRequestMessage().split(" ")) {
        if (word.equals("fail")) {
          observer.onError(Status.DATA_LOSS.asRuntimeException());
          return;
        } else if (word.equals("hang")) {
          ((ServerCallStreamObserver<?>) observer).setOnCancelHandler(cancelled::countDown);
          hanging.countDown();
          return;
        } else if (!word.isEmpty()) {
          observer.onNext(response(word));
        }
      }
      observer.onCompleted();
    }
  }
}

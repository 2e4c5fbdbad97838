package dev.thunkify.libraries.grpc;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.Loops;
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
import io.grpc.testing.protobuf.SimpleServiceGrpc.SimpleServiceStub;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrpcStreamsTest {
  private static final int MILLION = 1_000_000;

  private final AtomicInteger sent = new AtomicInteger();
  private final CountDownLatch cancelled = new CountDownLatch(1);
  private final String name = InProcessServerBuilder.generateName();
  private Server server;
  private ManagedChannel channel;
  private SimpleServiceStub stub;
  private StreamObserver<SimpleRequest> outgoing;
  private SimpleServiceThunks service;

  /** With direct executors, gRPC delivers inside the call and inside {@code request}. */
  private void start(boolean direct) throws IOException {
    var servers = InProcessServerBuilder.forName(name).addService(new Counting());
    var channels = InProcessChannelBuilder.forName(name);
    server = (direct ? servers.directExecutor() : servers).build().start();
    channel = (direct ? channels.directExecutor() : channels).build();
    stub = SimpleServiceGrpc.newStub(channel);
    service = SimpleServiceThunks.wrap(stub);
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesMoreMessagesThanFitTheBufferAndThenEnds(boolean direct) throws Exception {
    start(direct);

    var all = service.serverStreamingRpc(request("1000")).buffer(8, Overflow.FAIL).toList();

    assertThat(all.await()).isEqualTo(numbers(1000));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureComesAfterTheMessagesBeforeIt(boolean direct) throws Exception {
    start(direct);

    var failure =
        Loops.failsAfter(
            service.serverStreamingRpc(request("3 fail")),
            numbers(3),
            StatusRuntimeException.class);

    assertThat(failure.getStatus().getCode()).isEqualTo(Status.Code.DATA_LOSS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSlowLoopHoldsTheServerBackAndLeavingCancelsIt(boolean direct) throws Exception {
    start(direct);
    SimpleRequest request = request(String.valueOf(MILLION));
    int taken = 0;

    Events<SimpleResponse> events = service.serverStreamingRpc(request).buffer(64, Overflow.FAIL);
    try (Cursor<SimpleResponse> replies = events.open()) {
      for (SimpleResponse reply : replies) {
        assertThat(reply).isEqualTo(response(taken++));
        assertThat(sent.get()).isAtMost(taken + 64);
        if (taken % 100 == 0) {
          await(Thunks.sleep(Duration.ofMillis(5))); // Time for the server to run ahead, if it can.
        }
        if (taken == 1000) {
          break;
        }
      }
    }

    cancelled.await();
    assertThat(sent.get()).isIn(Range.closed(1000, 1064));
  }

  @Test
  void aTimeoutCancelsTheCall() throws Exception {
    start(false);
    CountDownLatch consuming = new CountDownLatch(1);
    var stuck =
        service
            .serverStreamingRpc(request(String.valueOf(MILLION)))
            .forEach(
                reply -> {
                  consuming.countDown();
                  new CountDownLatch(1).await();
                })
            .start();
    consuming.await();

    assertThrows(TimeoutException.class, Thunk.from(stuck).timeout(Duration.ofMillis(1))::await);

    cancelled.await();
    assertThat(sent.get()).isLessThan(MILLION);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBidirectionalCallAnswersEachRequest(boolean direct) throws Exception {
    start(direct);

    var requests = new AtomicReference<StreamObserver<SimpleRequest>>();
    Events<SimpleResponse> call =
        Events.create(
            emitter -> requests.set(stub.bidiStreamingRpc(GrpcAdapters.messages(emitter))));
    try (Cursor<SimpleResponse> replies = call.open()) {
      requests.get().onNext(request("1"));
      SimpleResponse first = replies.take();
      requests.get().onNext(request("2"));
      requests.get().onCompleted();
      List<SimpleResponse> rest = replies.stream().toList();

      assertThat(first).isEqualTo(response(1));
      assertThat(rest).containsExactly(response(2));
    }
  }

  @Test
  void leavingABidirectionalCallCancelsItAndRefusesFurtherRequests() throws Exception {
    start(false);

    try (Cursor<SimpleResponse> replies = converse()) {
      outgoing.onNext(request("1"));
      assertThat(replies.take()).isEqualTo(response(1));
    }

    cancelled.await();
    assertThrows(IllegalStateException.class, () -> outgoing.onNext(request("2")));
  }

  @Test
  void aSendAfterTheServerHasFailedLeavesItsStatusToTheLoop() throws Exception {
    start(true);

    try (Cursor<SimpleResponse> replies = converse()) {
      outgoing.onNext(request("fail"));
      outgoing.onNext(request("2"));

      assertThat(assertThrows(StatusRuntimeException.class, replies::take).getStatus().getCode())
          .isEqualTo(Status.Code.DATA_LOSS);
    }
  }

  private Cursor<SimpleResponse> converse() {
    return Events.<SimpleResponse>create(
            emitter -> outgoing = stub.bidiStreamingRpc(GrpcAdapters.messages(emitter)))
        .open();
  }

  private static SimpleRequest request(String script) {
    return SimpleRequest.newBuilder().setRequestMessage(script).build();
  }

  private static SimpleResponse response(int number) {
    return SimpleResponse.newBuilder().setResponseMessage(String.valueOf(number)).build();
  }

  private static List<SimpleResponse> numbers(int count) {
    return IntStream.range(0, count).mapToObj(GrpcStreamsTest::response).toList();
  }

  private final class Counting extends SimpleServiceGrpc.SimpleServiceImplBase {
    /** Sends as many numbers as the request says, as fast as the transport takes them. */
    @Override
    public void serverStreamingRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
      String script = request.getRequestMessage();
      int count = Integer.parseInt(script.replace(" fail", ""));
      var call = (ServerCallStreamObserver<SimpleResponse>) observer;
      call.setOnCancelHandler(cancelled::countDown);
      call.setOnReadyHandler(
          () -> {
            while (call.isReady() && sent.get() < count) {
              int number = sent.getAndIncrement();
              call.onNext(response(number));
              if (number == count - 1 && script.endsWith("fail")) {
                call.onError(Status.DATA_LOSS.asRuntimeException());
              } else if (number == count - 1) {
                call.onCompleted();
              }
            }
          });
    }

    @Override
    public StreamObserver<SimpleRequest> bidiStreamingRpc(StreamObserver<SimpleResponse> replies) {
      return new StreamObserver<>() {
        @Override
        public void onNext(SimpleRequest request) {
          if (request.getRequestMessage().equals("fail")) {
            replies.onError(Status.DATA_LOSS.asRuntimeException());
          } else {
            replies.onNext(response(Integer.parseInt(request.getRequestMessage())));
          }
        }

        @Override
        public void onError(Throwable error) {
          cancelled.countDown();
        }

        @Override
        public void onCompleted() {
          replies.onCompleted();
        }
      };
    }
  }
}

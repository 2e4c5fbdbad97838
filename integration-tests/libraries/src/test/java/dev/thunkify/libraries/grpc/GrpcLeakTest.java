package dev.thunkify.libraries.grpc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly;
import static dev.thunkify.libraries.Eventually.eventually;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ConnectivityState;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.StreamObserver;
import io.grpc.testing.protobuf.SimpleRequest;
import io.grpc.testing.protobuf.SimpleResponse;
import io.grpc.testing.protobuf.SimpleServiceGrpc;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A call that is given up while the stub is still starting it must not stay open on the server. */
class GrpcLeakTest {
  private static final SimpleRequest REQUEST = SimpleRequest.getDefaultInstance();

  private final AtomicInteger opened = new AtomicInteger();
  private final AtomicInteger closed = new AtomicInteger();
  private Server server;
  private ManagedChannel channel;

  @BeforeEach
  void start() throws Exception {
    String name = InProcessServerBuilder.generateName();
    server =
        InProcessServerBuilder.forName(name)
            .addService(new Silent())
            .addStreamTracerFactory(new Counting())
            .build()
            .start();
    channel = InProcessChannelBuilder.forName(name).build();
    // Once connected, a stream is counted before the stub's method returns.
    eventually(() -> assertThat(channel.getState(true)).isEqualTo(ConnectivityState.READY));
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void veryShortTimeoutsLeaveNoStreamOpen(boolean streaming) {
    Thunk<?> call = call(SimpleServiceThunks.wrap(SimpleServiceGrpc.newStub(channel)), streaming);
    Random random = new Random(1);

    for (int i = 0; i < 3000; i++) {
      Duration limit = Duration.ofNanos(1 + random.nextInt(60_000));
      assertThrows(TimeoutException.class, call.timeout(limit)::await);
    }

    assertThat(opened.get()).isGreaterThan(0);
    eventually(() -> assertThat(closed.get()).isEqualTo(opened.get()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTimeoutDuringASlowStartCancelsTheCallOnceItHasStarted(boolean streaming) {
    var stub = SimpleServiceGrpc.newStub(channel).withInterceptors(new SlowStart());
    Thunk<Object> slow = call(SimpleServiceThunks.wrap(stub), streaming);

    // On a busy machine the time may be up before the call is made, which proves nothing.
    while (opened.get() < 3) {
      assertThrows(TimeoutException.class, slow.timeout(Duration.ofMillis(30))::await);
    }

    eventually(() -> assertThat(closed.get()).isEqualTo(opened.get()));
  }

  private static Thunk<Object> call(SimpleServiceThunks service, boolean streaming) {
    return Thunk.defer(
        () -> streaming ? service.serverStreamingRpc(REQUEST).toList() : service.unaryRpc(REQUEST));
  }

  /** Takes its time after the adapter has been given the call, and before the call starts. */
  private static final class SlowStart implements ClientInterceptor {
    @Override
    public <Q, R> ClientCall<Q, R> interceptCall(
        MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
      return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
        @Override
        public void start(Listener<R> listener, Metadata headers) {
          sleepUninterruptibly(Duration.ofMillis(100));
          super.start(listener, headers);
        }
      };
    }
  }

  private final class Counting extends ServerStreamTracer.Factory {
    @Override
    public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
      opened.incrementAndGet();
      return new ServerStreamTracer() {
        @Override
        public void streamClosed(Status status) {
          closed.incrementAndGet();
        }
      };
    }
  }

  /** Never answers, so only the client can end a call. */
  private static final class Silent extends SimpleServiceGrpc.SimpleServiceImplBase {
    @Override
    public void unaryRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {}

    @Override
    public void serverStreamingRpc(
        SimpleRequest request, StreamObserver<SimpleResponse> observer) {}
  }
}

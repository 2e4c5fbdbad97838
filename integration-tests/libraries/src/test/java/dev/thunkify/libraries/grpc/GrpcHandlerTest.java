package dev.thunkify.libraries.grpc;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.libraries.Eventually.eventually;
import static dev.thunkify.libraries.grpc.Replies.reply;
import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.libraries.context.Application;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.Context;
import io.grpc.Deadline;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.StreamObserver;
import io.grpc.testing.protobuf.SimpleRequest;
import io.grpc.testing.protobuf.SimpleResponse;
import io.grpc.testing.protobuf.SimpleServiceGrpc;
import io.grpc.testing.protobuf.SimpleServiceGrpc.SimpleServiceStub;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server whose handler is a coroutine, and which calls a second server. */
class GrpcHandlerTest {
  private static final SimpleRequest REQUEST = SimpleRequest.getDefaultInstance();
  private static final SimpleResponse RESPONSE =
      SimpleResponse.newBuilder().setResponseMessage("a").build();

  private final Application application = new Application("grpc");
  private final List<Runnable> stops = new ArrayList<>();

  /** The context of each call that has reached {@link #silent}. */
  private final BlockingQueue<Context> arrived = new LinkedBlockingQueue<>();

  private final SimpleServiceStub silent;

  GrpcHandlerTest() throws IOException {
    silent = serve((request, observer) -> arrived.add(Context.current()));
  }

  @AfterEach
  void stop() {
    stops.forEach(Runnable::run);
  }

  @Test
  void theResultIsTheReply() throws Exception {
    var back = SimpleServiceThunks.wrap(serve((request, out) -> reply(out, Thunk.value(RESPONSE))));

    assertThat(await(SimpleServiceThunks.wrap(front(back)).unaryRpc(REQUEST))).isEqualTo(RESPONSE);
  }

  @Test
  void aFailureIsItsOwnStatusOrElseUnknown() throws Exception {
    assertThat(statusOf(Status.NOT_FOUND.asException()).getCode()).isEqualTo(Status.Code.NOT_FOUND);

    Status unknown = statusOf(new IOException("secret"));
    assertThat(unknown.getCode()).isEqualTo(Status.Code.UNKNOWN);
    assertThat(unknown.getDescription()).isNull();
  }

  @Test
  void aCallFromTheCoroutineHasTheIncomingDeadlineAndCancellation() throws Exception {
    SimpleServiceStub front = front(SimpleServiceThunks.wrap(silent)).withDeadlineAfter(1, HOURS);

    var calling = SimpleServiceThunks.wrap(front).unaryRpc(REQUEST).start();
    Context behind = arrived.take();
    assertThat(behind.getDeadline()).isNotNull();
    assertThat(behind.isCancelled()).isFalse();
    calling.cancel(true);

    eventually(() -> assertThat(behind.isCancelled()).isTrue());
  }

  @Test
  void aClientThatGivesUpCancelsTheCoroutine() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<String> ending = new CompletableFuture<>();
    Thunk<SimpleResponse> slow =
        co(
            () -> {
              started.countDown();
              try {
                await(Thunks.sleep(Duration.ofHours(1)));
                return RESPONSE;
              } finally {
                ending.complete("cleaned up");
              }
            });
    var front = SimpleServiceThunks.wrap(serve((request, observer) -> reply(observer, slow)));
    var calling = front.unaryRpc(REQUEST).start();
    started.await();

    calling.cancel(true);

    assertThat(ending.get()).isEqualTo("cleaned up");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void workThatOutlivesItsCallNeedsAForkedContext(boolean forked) throws Exception {
    CompletableFuture<Context> incoming = new CompletableFuture<>();
    CompletableFuture<Context> carried = new CompletableFuture<>();
    Thunk<Boolean> audit = co(() -> carried.complete(Context.current()));
    SimpleServiceStub front =
        serve(
            (request, observer) -> {
              incoming.complete(Context.current());
              if (forked) {
                Context.current().fork().run(audit::startDetached);
              } else {
                audit.startDetached();
              }
              reply(observer, Thunk.value(RESPONSE));
            });

    await(SimpleServiceThunks.wrap(front).unaryRpc(REQUEST));
    eventually(() -> assertThat(incoming.get().isCancelled()).isTrue());

    assertThat(carried.get().isCancelled()).isEqualTo(!forked);
  }

  @Test
  void eachAttemptHasADeadlineOfItsOwnOnlyInsideDefer() {
    List<Deadline> deadlines = new CopyOnWriteArrayList<>();
    SimpleServiceStub stub = silent.withInterceptors(recording(deadlines));
    SimpleRequest request = REQUEST;
    long millis = 20;

    Thunk<SimpleResponse> attempt =
        Thunk.defer(
            () ->
                SimpleServiceThunks.wrap(stub.withDeadlineAfter(millis, MILLISECONDS))
                    .unaryRpc(request));
    Thunk<SimpleResponse> patient = attempt.retry(Retry.attempts(3));
    assertThrows(StatusRuntimeException.class, patient::await);
    assertThat(deadlines).hasSize(3);
    assertThat(deadlines).isInStrictOrder();

    deadlines.clear();
    var fixed = SimpleServiceThunks.wrap(stub.withDeadlineAfter(millis, MILLISECONDS));
    assertThrows(
        StatusRuntimeException.class, fixed.unaryRpc(request).retry(Retry.attempts(2))::await);
    assertThat(deadlines.get(1)).isEqualTo(deadlines.get(0));
  }

  private SimpleServiceStub front(SimpleServiceThunks backend) throws IOException {
    var service =
        new SimpleServiceGrpc.SimpleServiceImplBase() {
          @Override
          public void unaryRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
            reply(observer, co(() -> await(backend.unaryRpc(request))));
          }
        };
    return serve(service::unaryRpc);
  }

  private Status statusOf(Exception failure) throws IOException {
    var stub = serve((request, observer) -> reply(observer, Thunk.error(failure)));
    return assertThrows(
            StatusRuntimeException.class, SimpleServiceThunks.wrap(stub).unaryRpc(REQUEST)::await)
        .getStatus();
  }

  /** Starts a server whose handler runs with the carrier registered. */
  private SimpleServiceStub serve(BiConsumer<SimpleRequest, StreamObserver<SimpleResponse>> handler)
      throws IOException {
    var service =
        new SimpleServiceGrpc.SimpleServiceImplBase() {
          @Override
          public void unaryRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
            try {
              application.run(() -> handler.accept(request, observer));
            } catch (Exception e) {
              throw new AssertionError(e);
            }
          }
        };
    String name = InProcessServerBuilder.generateName();
    Server server = InProcessServerBuilder.forName(name).addService(service).build().start();
    ManagedChannel channel = InProcessChannelBuilder.forName(name).build();
    stops.add(channel::shutdownNow);
    stops.add(server::shutdownNow);
    return SimpleServiceGrpc.newStub(channel);
  }

  private static ClientInterceptor recording(List<Deadline> deadlines) {
    return new ClientInterceptor() {
      @Override
      public <Q, R> ClientCall<Q, R> interceptCall(
          MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
        deadlines.add(options.getDeadline());
        return next.newCall(method, options);
      }
    };
  }
}

package dev.thunkify.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.StreamObserver;
import io.grpc.testing.protobuf.SimpleRequest;
import io.grpc.testing.protobuf.SimpleResponse;
import io.grpc.testing.protobuf.SimpleServiceGrpc;
import io.grpc.testing.protobuf.SimpleServiceGrpc.SimpleServiceStub;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Unary gRPC calls in process. Replies come on the channel's default pool. */
@Thunkify(of = SimpleServiceStub.class, name = "StubThunks", only = "unaryRpc")
public class GrpcCalls extends RealCalls<SimpleResponse> {
  private final String name = InProcessServerBuilder.generateName();
  private final Server server = serve(name);
  private final ManagedChannel channel = InProcessChannelBuilder.forName(name).build();
  private final SimpleServiceStub stub = SimpleServiceGrpc.newStub(channel);
  private final StubThunks wrapped = StubThunks.wrap(stub);

  private static Server serve(String name) {
    SimpleResponse reply = SimpleResponse.newBuilder().setResponseMessage(REPLY).build();
    var service =
        new SimpleServiceGrpc.SimpleServiceImplBase() {
          @Override
          public void unaryRpc(SimpleRequest request, StreamObserver<SimpleResponse> observer) {
            observer.onNext(reply);
            observer.onCompleted();
          }
        };
    try {
      return InProcessServerBuilder.forName(name)
          .directExecutor()
          .addService(service)
          .build()
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Thunkify.Adapter
  static <T> StreamObserver<T> single(Callback<T> callback) {
    Unary<T> observer = new Unary<>(callback);
    callback.onCancel(observer::cancel);
    return observer;
  }

  @Override
  Runnable call(Callback<SimpleResponse> callback) {
    Unary<SimpleResponse> observer = new Unary<>(callback);
    stub.unaryRpc(SimpleRequest.getDefaultInstance(), observer);
    return observer::cancel;
  }

  @Override
  Thunk<SimpleResponse> thunk() {
    return wrapped.unaryRpc(SimpleRequest.getDefaultInstance());
  }

  @Override
  int read(SimpleResponse reply) {
    return reply.getResponseMessage().length();
  }

  @Override
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  /** All contestants use this one observer. */
  private static final class Unary<T> implements ClientResponseObserver<Object, T> {
    private final Callback<T> callback;
    private @Nullable ClientCallStreamObserver<Object> call;
    private @Nullable T reply;

    Unary(Callback<T> callback) {
      this.callback = callback;
    }

    void cancel() {
      requireNonNull(call).cancel("Timed out", null);
    }

    @Override
    public void beforeStart(ClientCallStreamObserver<Object> starting) {
      call = starting;
    }

    @Override
    public void onNext(T message) {
      reply = message;
    }

    @Override
    public void onError(Throwable error) {
      callback.fail(error);
    }

    @Override
    public void onCompleted() {
      callback.done(null, reply);
    }
  }
}

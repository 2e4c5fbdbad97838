package dev.thunkify.libraries.grpc;

import com.google.common.primitives.Ints;
import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.StreamObserver;
import io.grpc.testing.protobuf.SimpleServiceGrpc.SimpleServiceStub;
import org.jspecify.annotations.Nullable;

/** Unary and server-streaming methods look alike, so each adapter names the methods it serves. */
@Thunkify(
    of = SimpleServiceStub.class,
    name = "SimpleServiceThunks",
    only = {"unaryRpc", "serverStreamingRpc"},
    events = "serverStreamingRpc")
final class GrpcAdapters {
  private GrpcAdapters() {}

  @Thunkify.Adapter(methods = "unaryRpc")
  static <T> StreamObserver<T> single(Callback<T> callback) {
    return new ClientResponseObserver<Object, T>() {
      private @Nullable T message;

      @Override
      public void beforeStart(ClientCallStreamObserver<Object> call) {
        callback.onCancel(() -> call.cancel("The caller gave up", null));
      }

      @Override
      public void onNext(T message) {
        this.message = message; // An error may still follow.
      }

      @Override
      public void onError(Throwable error) {
        callback.fail(error);
      }

      @Override
      public void onCompleted() {
        if (message == null) {
          callback.fail(Status.INTERNAL.withDescription("No response").asRuntimeException());
        } else {
          callback.succeed(message);
        }
      }
    };
  }

  @Thunkify.Adapter(methods = "serverStreamingRpc", unsubscribes = true)
  static <T> StreamObserver<T> messages(Emitter<T> emitter) {
    return new ClientResponseObserver<Object, T>() {
      private volatile boolean over;

      @Override
      public void beforeStart(ClientCallStreamObserver<Object> call) {
        call.disableAutoRequestWithInitial(0);
        emitter.onDemand(count -> call.request(Ints.saturatedCast(count)));
        emitter.onClose(
            () -> {
              if (!over) {
                call.cancel("The caller left", null);
              }
            });
      }

      @Override
      public void onNext(T message) {
        emitter.emit(message);
      }

      @Override
      public void onError(Throwable error) {
        over = true;
        emitter.fail(error);
      }

      @Override
      public void onCompleted() {
        over = true;
        emitter.end();
      }
    };
  }
}

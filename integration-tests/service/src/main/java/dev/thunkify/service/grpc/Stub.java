package dev.thunkify.service.grpc;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.Deadline;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.StreamObserver;
import org.jspecify.annotations.Nullable;

/** Does what a stub from {@code protoc} does. The adapters would be the same for such a stub. */
@Thunkify(events = "stream")
public final class Stub {
  private final Channel channel;
  private final CallOptions options;

  public Stub(Channel channel, @Nullable Deadline deadline) {
    this.channel = channel;
    this.options = CallOptions.DEFAULT.withDeadline(deadline);
  }

  public void call(
      MethodDescriptor<String, String> method, String request, StreamObserver<String> reply) {
    ClientCalls.asyncUnaryCall(channel.newCall(method, options), request, reply);
  }

  public void stream(
      MethodDescriptor<String, String> method, String request, StreamObserver<String> replies) {
    ClientCalls.asyncServerStreamingCall(channel.newCall(method, options), request, replies);
  }

  @Thunkify.Adapter(methods = "call")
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

  @Thunkify.Adapter(methods = "stream", unsubscribes = true)
  static <T> StreamObserver<T> messages(Emitter<T> emitter) {
    return new ClientResponseObserver<Object, T>() {
      @Override
      public void beforeStart(ClientCallStreamObserver<Object> call) {
        call.disableAutoRequestWithInitial(0);
        emitter.onDemand(count -> call.request((int) Math.min(count, Integer.MAX_VALUE)));
        emitter.onClose(() -> call.cancel("The caller left", null));
      }

      @Override
      public void onNext(T message) {
        emitter.emit(message);
      }

      @Override
      public void onError(Throwable error) {
        emitter.fail(error);
      }

      @Override
      public void onCompleted() {
        emitter.end();
      }
    };
  }
}

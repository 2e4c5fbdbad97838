package dev.thunkify.libraries.grpc;

import dev.thunkify.Thunk;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.lang.System.Logger.Level;
import java.util.concurrent.CompletableFuture;

/** Serves unary calls with thunks. */
final class Replies {
  private static final System.Logger LOG = System.getLogger(Replies.class.getName());

  private Replies() {}

  /** Sends the outcome of {@code work}, and cancels that run if the client gives up. */
  static <T> void reply(StreamObserver<T> observer, Thunk<T> work) {
    var call = (ServerCallStreamObserver<T>) observer;
    CompletableFuture<T> running = work.start();
    call.setOnCancelHandler(() -> running.cancel(true));
    Thunk.from(running)
        .run(
            (error, reply) -> {
              if (error == null) {
                call.onNext(reply);
                call.onCompleted();
              } else if (!call.isCancelled()) {
                LOG.log(Level.ERROR, "A call failed", error); // gRPC does not log it.
                call.onError(error);
              }
            });
  }
}

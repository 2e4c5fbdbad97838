package dev.thunkify.service.grpc;

import static dev.thunkify.Co.await;

import dev.thunkify.Supervisor;
import dev.thunkify.Thunk;
import dev.thunkify.service.Shop;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Serves the shop over gRPC, on a free port of the loopback interface. */
public final class ShopServer {
  private static final Status SHUTTING_DOWN = Status.UNAVAILABLE.withDescription("Shutting down");

  private final Supervisor requests = Supervisor.create();
  private final Shop shop;
  private final Server server;

  public ShopServer(Shop shop) throws IOException {
    this.shop = shop;
    this.server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .addService(
                ServerServiceDefinition.builder("Shop")
                    .addMethod(Methods.CHECKOUT, ServerCalls.asyncUnaryCall(this::checkout))
                    .addMethod(Methods.WATCH, ServerCalls.asyncServerStreamingCall(this::watch))
                    .build())
            .build()
            .start();
  }

  public int port() {
    return server.getPort();
  }

  private void checkout(String item, StreamObserver<String> reply) {
    serve(
        (ServerCallStreamObserver<String>) reply,
        shop.checkout(item)
            .map(
                receipt -> {
                  reply.onNext(receipt);
                  return receipt;
                }));
  }

  private void watch(String item, StreamObserver<String> replies) {
    var call = (ServerCallStreamObserver<String>) replies;
    Semaphore ready = new Semaphore(0);
    call.setOnReadyHandler(ready::release);
    serve(
        call,
        shop.watch(item)
            .forEach(
                change -> {
                  while (!call.isReady()) {
                    ready.acquire(); // A slow client holds the sources back.
                  }
                  call.onNext(change);
                }));
  }

  /** Runs one request. gRPC cancels the call when the client hangs up or its deadline passes. */
  private void serve(ServerCallStreamObserver<String> call, Thunk<?> work) {
    Thunk<Status> outcome = work.map(done -> Status.OK).recover(Status::fromThrowable);
    CompletableFuture<Status> run = requests.start(RequestDeadline.keptFor(outcome));
    call.setOnCancelHandler(() -> run.cancel(true));
    var unused =
        run.whenComplete((status, stopped) -> end(call, stopped == null ? status : SHUTTING_DOWN));
  }

  private static void end(ServerCallStreamObserver<String> call, Status status) {
    if (call.isCancelled()) {
      return; // Nobody listens, and the cancelled run may still be using the call.
    }
    if (status.isOk()) {
      call.onCompleted();
    } else {
      call.onError(status.asException());
    }
  }

  /** Gives running requests some time, cancels the rest, and returns when all have cleaned up. */
  public void shutDown(Duration grace) throws Exception {
    server.shutdown();
    await(requests.shutdown(grace));
    if (!server.awaitTermination(10, TimeUnit.SECONDS)) {
      server.shutdownNow(); // Some client does not read its last replies.
    }
  }
}

package dev.thunkify.service.backends;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.thunkify.service.grpc.Methods;
import io.grpc.Context;
import io.grpc.Server;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/** An inventory of 1,000 items at $12. Like a real one, it makes a hold for a caller that left. */
public final class InventoryServer implements AutoCloseable {
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger openCalls = new AtomicInteger();
  private final AtomicInteger callsWithDeadline = new AtomicInteger();
  private final IntSupplier delayMillis;
  private final Server server;

  // Guarded by this.
  private final Set<String> holds = new HashSet<>();
  private final Set<StreamObserver<String>> watchers = new HashSet<>();
  private int holdsMade;

  public InventoryServer(IntSupplier delayMillis) throws IOException {
    this.delayMillis = delayMillis;
    this.server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .addService(
                ServerServiceDefinition.builder("Inventory")
                    .addMethod(Methods.HOLD, unary(item -> hold()))
                    .addMethod(Methods.RELEASE, unary(this::release))
                    .addMethod(Methods.PRICE, unary(item -> "1200"))
                    .addMethod(Methods.STOCK, ServerCalls.asyncServerStreamingCall(this::watch))
                    .build())
            .build()
            .start();
  }

  private ServerCallHandler<String, String> unary(UnaryOperator<String> action) {
    return ServerCalls.asyncUnaryCall(
        (request, reply) -> {
          count(reply, () -> {});
          String answer = action.apply(request);
          Runnable send =
              () -> {
                reply.onNext(answer);
                reply.onCompleted();
              };
          var unused = timer.schedule(send, delayMillis.getAsInt(), MILLISECONDS);
        });
  }

  private void count(StreamObserver<String> reply, Runnable onCancel) {
    openCalls.incrementAndGet();
    callsWithDeadline.addAndGet(Context.current().getDeadline() == null ? 0 : 1);
    var call = (ServerCallStreamObserver<String>) reply;
    call.setOnCloseHandler(openCalls::decrementAndGet);
    call.setOnCancelHandler(
        () -> {
          onCancel.run();
          openCalls.decrementAndGet();
        });
  }

  private synchronized String hold() {
    holdsMade++;
    String hold = "hold-" + holdsMade;
    holds.add(hold);
    watchers.forEach(this::sendStock);
    return hold;
  }

  private synchronized String release(String hold) {
    holds.remove(hold);
    watchers.forEach(this::sendStock);
    return "";
  }

  private synchronized void watch(String item, StreamObserver<String> watcher) {
    count(watcher, () -> forget(watcher));
    watchers.add(watcher);
    sendStock(watcher);
  }

  private synchronized void forget(StreamObserver<String> watcher) {
    watchers.remove(watcher);
  }

  private void sendStock(StreamObserver<String> watcher) {
    watcher.onNext(Integer.toString(1000 - holds.size()));
  }

  public int port() {
    return server.getPort();
  }

  public synchronized int holdsMade() {
    return holdsMade;
  }

  public synchronized int openHolds() {
    return holds.size();
  }

  public int openCalls() {
    return openCalls.get();
  }

  public int callsWithDeadline() {
    return callsWithDeadline.get();
  }

  @Override
  public void close() {
    server.shutdownNow();
    timer.shutdownNow();
  }
}

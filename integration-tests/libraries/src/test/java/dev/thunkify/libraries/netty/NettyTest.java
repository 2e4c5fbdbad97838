package dev.thunkify.libraries.netty;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.libraries.Eventually.eventually;
import static dev.thunkify.libraries.netty.NettyAdapters.io;
import static dev.thunkify.libraries.netty.NettyAdapters.watch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.Promise;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NettyTest {
  private static final Duration BRIEFLY = Duration.ofMillis(20);

  private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
  private final Bootstrap bootstrap = new Bootstrap().group(loop).channel(NioSocketChannel.class);
  private ServerSocket server;
  private InetSocketAddress address;

  @BeforeEach
  void start() throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    address = new InetSocketAddress(server.getInetAddress(), server.getLocalPort());
    bootstrap.handler(new ChannelInboundHandlerAdapter());
  }

  @AfterEach
  void stop() throws IOException {
    loop.shutdownGracefully(0, 0, SECONDS);
    server.close();
  }

  @Test
  void connectsWritesAndCloses() throws Exception {
    Thunk<Channel> greet =
        Thunks.using(
            io(() -> bootstrap.connect(address)),
            channel -> io(() -> channel.writeAndFlush(bytes("hello"))),
            channel -> watch(channel::close));
    await(greet);

    assertThat(received()).isEqualTo("hello");
  }

  @Test
  void aConnectionThatNobodyReceivesIsClosed() throws Exception {
    Thunk<Channel> connect = io(() -> bootstrap.connect(address)).onDiscard(Channel::close);

    connect.startDetached();

    assertThat(received()).isEmpty();
  }

  @Test
  void theFuturesCauseIsTheFailure() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));
    await(watch(channel::close));

    assertThrows(
        ClosedChannelException.class, io(() -> channel.writeAndFlush(bytes("late")))::await);
  }

  @Test
  void aTimeoutWithdrawsAWriteThatWasNotFlushed() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));
    ChannelFuture write = channel.write(bytes("withdrawn"));

    assertThrows(TimeoutException.class, io(() -> write).timeout(BRIEFLY)::await);

    eventually(() -> assertThat(write.isCancelled()).isTrue());
    await(io(() -> channel.writeAndFlush(bytes("kept"))));
    await(watch(channel::close));
    assertThat(received()).isEqualTo("kept");
  }

  @Test
  void aTimeoutOnTheCloseFutureEndsItForEveryone() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));

    assertThrows(TimeoutException.class, io(channel::closeFuture).timeout(BRIEFLY)::await);

    assertThrows(CancellationException.class, watch(channel::closeFuture)::await);
    assertThat(channel.isOpen()).isTrue();
  }

  @Test
  void aWatchLeavesTheCloseFutureAlone() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));
    Thunk<Channel> closed = watch(channel::closeFuture);

    assertThrows(TimeoutException.class, closed.timeout(BRIEFLY)::await);

    server.accept().close();
    assertThat(closed.await().isOpen()).isFalse();
  }

  @Test
  void aCloseThatWasGivenUpStillClosesTheSocket() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));
    Semaphore busy = new Semaphore(0);
    loop.execute(busy::acquireUninterruptibly);

    watch(channel::close).start().cancel(true);
    busy.release();

    assertThat(received()).isEmpty();
  }

  @Test
  void aWaitEndsAfterTheEventLoopHasShutDown() throws Exception {
    Channel channel = await(io(() -> bootstrap.connect(address)));
    loop.shutdownGracefully(0, 0, SECONDS).sync();

    assertThrows(
        RejectedExecutionException.class, io(() -> channel.writeAndFlush(bytes("late")))::await);
    assertThrows(RejectedExecutionException.class, watch(channel::close)::await);
    assertThat(await(watch(channel::closeFuture)).isOpen()).isFalse();
  }

  @Test
  void aFutureWithAValueNeedsNoAdapter() throws Exception {
    IOException failure = new IOException();
    Future<String> future = loop.submit(() -> "a");
    Promise<String> failing = loop.next().newPromise();
    Promise<String> abandoned = loop.next().newPromise();

    String value = await(NettyFutureThunks.wrap(future).addListener());
    var failed = NettyFutureThunks.wrap(failing).addListener().start();
    failing.setFailure(failure);
    NettyFutureThunks.wrap(abandoned).addListener().start().cancel(true);

    assertThat(value).isEqualTo("a");
    assertThat(assertThrows(IOException.class, () -> await(failed))).isSameInstanceAs(failure);
    assertThat(abandoned.isCancelled()).isTrue();
  }

  @Test
  void aFutureWithAValueIsReadAfterTheEventLoopHasShutDown() throws Exception {
    Future<String> future = loop.submit(() -> "a").sync();
    loop.shutdownGracefully(0, 0, SECONDS).sync();

    assertThat(await(NettyFutureThunks.wrap(future).addListener())).isEqualTo("a");
  }

  @Test
  void theFailureOfAHandlersCoroutineGoesDownThePipeline() throws Exception {
    CompletableFuture<Throwable> caught = new CompletableFuture<>();
    Channel channel = await(io(() -> bootstrap.connect(address)));
    channel
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void userEventTriggered(ChannelHandlerContext context, Object event) {
                Thunk<Void> reply =
                    co(
                        () -> {
                          int number = Integer.parseInt(event.toString());
                          await(io(() -> context.writeAndFlush(bytes("got " + number))));
                        });
                reply.run(
                    (error, nothing) -> {
                      if (error != null) {
                        context.pipeline().fireExceptionCaught(error);
                      }
                    });
              }

              @Override
              public void exceptionCaught(ChannelHandlerContext context, Throwable error) {
                caught.complete(error);
              }
            });

    channel.pipeline().fireUserEventTriggered("x");

    assertThat(caught.get()).isInstanceOf(NumberFormatException.class);
  }

  private String received() throws IOException {
    try (Socket peer = server.accept()) {
      return new String(peer.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static ByteBuf bytes(String text) {
    return Unpooled.copiedBuffer(text, UTF_8);
  }
}

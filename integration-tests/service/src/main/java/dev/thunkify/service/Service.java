package dev.thunkify.service;

import dev.thunkify.service.grpc.GrpcInventory;
import dev.thunkify.service.grpc.ShopServer;
import dev.thunkify.service.http.HttpPayments;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import okhttp3.OkHttpClient;

/** Puts the shop, its two clients and its server together. */
final class Service implements AutoCloseable {
  final OkHttpClient http = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();
  final Shop shop;

  private final ManagedChannel inventory;
  private final ShopServer server;

  Service(int inventoryPort, String paymentsUrl) throws IOException {
    inventory = connect(inventoryPort);
    shop = new Shop(new GrpcInventory(inventory), new HttpPayments(http, paymentsUrl));
    server = new ShopServer(shop);
  }

  static ManagedChannel connect(int port) {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    return NettyChannelBuilder.forAddress(address, InsecureChannelCredentials.create()).build();
  }

  int port() {
    return server.port();
  }

  /** Comes before {@link #close}, since the requests need the clients to release their holds. */
  void shutDown(Duration grace) throws Exception {
    server.shutDown(grace);
  }

  @Override
  public void close() {
    inventory.shutdown();
    http.dispatcher().executorService().shutdown();
    http.connectionPool().evictAll();
  }
}

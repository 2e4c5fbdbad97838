package dev.thunkify.service.grpc;

import static io.grpc.MethodDescriptor.MethodType.SERVER_STREAMING;
import static io.grpc.MethodDescriptor.MethodType.UNARY;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.MethodDescriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The gRPC methods. Their messages are plain text, so that the build needs no {@code protoc}. */
public final class Methods {
  public static final MethodDescriptor<String, String> CHECKOUT = of(UNARY, "Shop/Checkout");
  public static final MethodDescriptor<String, String> WATCH = of(SERVER_STREAMING, "Shop/Watch");

  public static final MethodDescriptor<String, String> HOLD = of(UNARY, "Inventory/Hold");
  public static final MethodDescriptor<String, String> RELEASE = of(UNARY, "Inventory/Release");
  public static final MethodDescriptor<String, String> PRICE = of(UNARY, "Inventory/Price");
  public static final MethodDescriptor<String, String> STOCK =
      of(SERVER_STREAMING, "Inventory/Stock");

  private Methods() {}

  private static MethodDescriptor<String, String> of(
      MethodDescriptor.MethodType type, String name) {
    return MethodDescriptor.newBuilder(new Text(), new Text())
        .setType(type)
        .setFullMethodName(name)
        .build();
  }

  private static final class Text implements MethodDescriptor.Marshaller<String> {
    @Override
    public InputStream stream(String text) {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public String parse(InputStream bytes) {
      try {
        return new String(bytes.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}

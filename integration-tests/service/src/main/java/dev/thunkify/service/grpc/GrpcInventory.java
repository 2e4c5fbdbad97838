package dev.thunkify.service.grpc;

import dev.thunkify.Thunk;
import dev.thunkify.events.Events;
import dev.thunkify.service.Inventory;
import io.grpc.Channel;

/** The inventory over gRPC. Making and releasing a hold must outlive the caller's deadline. */
public final class GrpcInventory implements Inventory {
  private final Channel channel;
  private final StubThunks stub;

  public GrpcInventory(Channel channel) {
    this.channel = channel;
    this.stub = StubThunks.wrap(new Stub(channel, null));
  }

  @Override
  public Thunk<String> hold(String item) {
    return stub.call(Methods.HOLD, item);
  }

  @Override
  public Thunk<?> release(String hold) {
    return stub.call(Methods.RELEASE, hold);
  }

  @Override
  public Thunk<Integer> price(String item) {
    return Thunk.defer(() -> withDeadline().call(Methods.PRICE, item)).map(Integer::valueOf);
  }

  @Override
  public Events<Integer> stock(String item) {
    return stub.stream(Methods.STOCK, item).map(Integer::valueOf);
  }

  private StubThunks withDeadline() {
    return StubThunks.wrap(new Stub(channel, RequestDeadline.get()));
  }
}

package dev.thunkify.service.grpc;

import dev.thunkify.Thunk;
import dev.thunkify.events.Events;
import dev.thunkify.service.Inventory;
import io.grpc.Channel;
import io.grpc.Context;

/** The inventory over gRPC. */
public final class GrpcInventory implements Inventory {
  private final StubThunks stub;

  public GrpcInventory(Channel channel) {
    this.stub = StubThunks.wrap(new Stub(channel));
  }

  @Override
  public Thunk<String> hold(String item) {
    return outlivingTheCaller(stub.call(Methods.HOLD, item));
  }

  @Override
  public Thunk<?> release(String hold) {
    return outlivingTheCaller(stub.call(Methods.RELEASE, hold));
  }

  @Override
  public Thunk<Integer> price(String item) {
    return stub.call(Methods.PRICE, item).map(Integer::valueOf);
  }

  @Override
  public Events<Integer> stock(String item) {
    return stub.stream(Methods.STOCK, item).map(Integer::valueOf);
  }

  /** gRPC would end the call with the request, and a hold would be made and never released. */
  private static Thunk<String> outlivingTheCaller(Thunk<String> call) {
    return callback -> Context.current().fork().run(() -> call.run(callback));
  }
}

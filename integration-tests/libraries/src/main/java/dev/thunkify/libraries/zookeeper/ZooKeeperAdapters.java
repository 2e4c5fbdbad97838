package dev.thunkify.libraries.zookeeper;

import static dev.thunkify.Thunkify.Context.AFTER;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.List;
import java.util.Optional;
import org.apache.zookeeper.AsyncCallback;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.KeeperException.Code;
import org.apache.zookeeper.OpResult;
import org.apache.zookeeper.ZooKeeper;
import org.apache.zookeeper.data.ACL;
import org.apache.zookeeper.data.Stat;
import org.jspecify.annotations.Nullable;

/** Turns the status code of each of ZooKeeper's callback interfaces into an exception. */
@Thunkify(of = ZooKeeper.class)
final class ZooKeeperAdapters {
  private ZooKeeperAdapters() {}

  /** {@code Code.get} throws at a code that only a newer server knows. */
  private static <T extends @Nullable Object> void report(
      Callback<T> callback, int code, @Nullable String path, T value) {
    if (code == Code.OK.intValue()) {
      callback.succeed(value);
    } else {
      callback.failIfThrows(() -> callback.fail(KeeperException.create(Code.get(code), path)));
    }
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.StringCallback name(Callback<String> callback) {
    return (code, path, context, name) -> report(callback, code, path, name);
  }

  @Thunkify.Adapter(context = AFTER, suffix = "WithStat")
  static AsyncCallback.Create2Callback nameWithStat(Callback<WithStat<String>> callback) {
    return (code, path, context, name, stat) ->
        report(callback, code, path, new WithStat<>(name, stat));
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.ChildrenCallback children(Callback<List<String>> callback) {
    return (code, path, context, names) -> report(callback, code, path, names);
  }

  @Thunkify.Adapter(context = AFTER, suffix = "WithStat")
  static AsyncCallback.Children2Callback childrenWithStat(
      Callback<WithStat<List<String>>> callback) {
    return (code, path, context, names, stat) ->
        report(callback, code, path, new WithStat<>(names, stat));
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.DataCallback data(Callback<WithStat<byte[]>> callback) {
    return (code, path, context, data, stat) ->
        report(callback, code, path, new WithStat<>(data, stat));
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.ACLCallback acl(Callback<WithStat<List<ACL>>> callback) {
    return (code, path, context, acl, stat) ->
        report(callback, code, path, new WithStat<>(acl, stat));
  }

  @Thunkify.Adapter(
      context = AFTER,
      methods = {"setData", "setACL"})
  static AsyncCallback.StatCallback stat(Callback<Stat> callback) {
    return (code, path, context, stat) -> report(callback, code, path, stat);
  }

  /** A missing node is an answer here, as it is to the blocking {@code exists}. */
  @Thunkify.Adapter(context = AFTER, methods = "exists")
  static AsyncCallback.StatCallback optionalStat(Callback<Optional<Stat>> callback) {
    return (code, path, context, stat) ->
        report(
            callback,
            code == Code.NONODE.intValue() ? Code.OK.intValue() : code,
            path,
            Optional.ofNullable(stat));
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.VoidCallback nothing(Callback<@Nullable Void> callback) {
    return (code, path, context) -> report(callback, code, path, null);
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.MultiCallback results(Callback<List<OpResult>> callback) {
    return (code, path, context, results) -> report(callback, code, path, results);
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.AllChildrenNumberCallback count(Callback<Integer> callback) {
    return (code, path, context, count) -> report(callback, code, path, count);
  }

  @Thunkify.Adapter(context = AFTER)
  static AsyncCallback.EphemeralsCallback ephemerals(Callback<List<String>> callback) {
    return (code, context, paths) -> report(callback, code, null, paths);
  }
}

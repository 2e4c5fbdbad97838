package example;

import dev.thunkify.Thunk;
import example.store.Lock;
import example.store.LockThunks;
import example.store.Store;
import example.store.StoreThunks;
import java.util.List;
import java.util.concurrent.Callable;

/** Uses every form of the first release, and writes out each type. */
public final class PublishedForms implements Callable<String> {
  @Override
  public String call() throws Exception {
    StoreThunks store = StoreThunks.wrap(new Store() {});
    Thunk<String> value = store.get("a");
    Thunk<Integer> total = store.list().map(page -> page.total());
    Thunk<Integer> count = store.count();
    Thunk<Long> version = store.put("a");
    Thunk<String> row = store.query();
    Thunk<Lock> lock = store.lock();
    Thunk<Void> closed = store.close();
    Store plain = store;

    Lock held = lock.await();
    long stored = version.await();
    String renewed = LockThunks.wrap(held).renew().await();
    closed.await();
    return List.of(value.await(), total.await(), count.await(), stored, row.await(), renewed)
        .toString();
  }
}

package example;

final class Forgotten {
  void save(StoreThunks store) {
    store.get("a");
  }
}

class Forgotten {
  static void save(StoreThunks store) {
    store.put("a");
  }
}

package dropped;

import java.util.function.Consumer;

/** Declarations such as test libraries have. */
class Tests {
  @interface Test {
    Class<?> expected();
  }

  @interface CanIgnoreReturnValue {}

  interface Executable {
    void execute() throws Throwable;
  }

  static void assertThrows(Class<?> type, Executable executable) {}

  static void assertThatThrownBy(Executable executable) {}

  static void assertDoesNotThrow(Executable executable) {}

  static void onException(Consumer<Exception> handler) {}

  static void fail() {}

  static void expect(Class<?> type) {}

  static void expectLastCall() {}

  static <T> T verify(T mock) {
    return mock;
  }

  static <T> T when(T mock) {
    return mock;
  }
}

package example;

import dev.thunkify.Thunk;
import lombok.Value;
import lombok.val;

/** Has one mistake for Thunkify's plugin and one for Error Prone, in a class that Lombok edits. */
@Value
class Main {
  String name;

  Thunk<String> greet() {
    return Thunk.value("hello, " + getName());
  }

  public static void main(String[] args) throws Exception {
    val main = new Main("Lombok");
    main.greet();
    new IllegalStateException();
    System.out.println(main.greet().await());
  }
}

package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.function.Consumer;

final class Annotations {
  interface Api {
    void fetch(Callback<String> done);

    void each(Consumer<String> action);

    void abort(String reason);
  }

  @Thunkify(of = int.class) // NOT_WRAPPABLE
  static class Primitive {}

  @Thunkify(of = String[].class) // NOT_WRAPPABLE
  static class Array {}

  @Thunkify // NOT_WRAPPABLE
  @interface Marker {}

  @Thunkify(of = Api.class, name = "my.Thunks") // INVALID_NAME
  static class Qualified {}

  @Thunkify(of = Api.class, name = "record") // INVALID_NAME
  static class Restricted {}

  @Thunkify(of = Api.class, name = "Annotations") // NAME_IN_USE
  static class Existing {}

  @Thunkify(of = Api.class, name = "Twice")
  static class First {}

  @Thunkify(of = Api.class, name = "Twice") // DUPLICATE_WRAPPER
  static class Second {}

  @Thunkify(of = Api.class, name = "A", only = "fecth") // UNKNOWN_METHOD
  static class Only {}

  @Thunkify(of = Api.class, name = "B", skip = {"Each", "somethingElse"}) // UNKNOWN_METHOD
  static class Skip {}

  @Thunkify(of = Api.class, name = "C", cancel = "abrot") // UNKNOWN_METHOD
  static class Cancel {}

  @Thunkify(of = Api.class, name = "D", cancel = "abort") // INVALID_CANCEL
  static class CancelWithParameter {}

  @Thunkify(of = Api.class, name = "E", only = {"fetch", "each"}) // NEEDS_DESCRIPTION
  static class OnlyPlain {}

  @Thunkify(of = Api.class, name = "G", only = "abort") // NOT_A_CALLBACK_METHOD
  static class OnlyWithoutCallback {}

  @Thunkify(of = Api.class, name = "F", adapters = String.class) // NO_ADAPTERS
  static class NoAdapters {}

  @Thunkify(of = library.Dependent.class)
  static class Incomplete {} // MISSING_CLASS
}

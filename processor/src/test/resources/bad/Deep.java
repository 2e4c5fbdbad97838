package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.Closeable;

final class Deep {
  @Thunkify(name = "OneSession")
  @Thunkify(of = Session.class, name = "OtherSession")
  interface Session {
    void query(Callback<String> done);
  }

  @Thunkify(deep = true) // SEVERAL_WRAPPERS
  interface Undecided {
    Session open();
  }

  @Thunkify(discard = "clsoe") // UNKNOWN_DISCARD
  interface Misspelled {
    void open(Callback<Closeable> done);
  }

  /** The method is the wrapped type's own, and not a result's. */
  @Thunkify(deep = true, discard = "shut") // UNKNOWN_DISCARD
  interface OwnMethod {
    void read(Callback<Void> done);

    Bystander bystander();

    void shut();
  }

  /** These hand out a wrapper that has an error, and add no errors of their own. */
  @Thunkify(deep = true)
  interface Bystander {
    OwnMethod broken();
  }

  @Thunkify(deep = true)
  interface FurtherAway {
    Bystander bystander();
  }
}

package bad;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

interface Shapes {
  interface Ack {
    void onAck(String id);

    void onRefused(boolean forGood);

    static void help() {}
  }

  interface Channel {
    void publish(String text, Ack ack);
  }

  @Thunkify(of = Channel.class, name = "MisspeltShape")
  @Thunkify.Shape(of = Ack.class, success = "onAkc") // UNKNOWN_METHOD
  class Misspelt {}

  @Thunkify(of = Channel.class, name = "MisspeltApiMethod")
  @Thunkify.Shape(of = Ack.class, success = "onAck", methods = "pubish") // UNKNOWN_METHOD
  class MisspeltMethods {}

  @Thunkify.Shape(success = "onDone", item = "onDone") // SHAPE_KIND
  interface Both {
    void onDone();
  }

  @Thunkify.Shape(success = "onAck") // SHAPE_WITHOUT_OF
  class WithoutOf {}

  @Thunkify.Shape(of = Ack.class, success = "delivered") // UNKNOWN_METHOD
  class FarFetched {}

  @Thunkify.Shape(of = String.class, success = "length") // SHAPE_TYPE
  class Final {}

  @Thunkify.Shape(of = Ack.class, success = "help") // SHAPE_FINAL_METHOD
  class Static {}

  @Thunkify.Shape(success = "onDone") // SHAPE_NEEDS_ADAPTER
  interface Answering {
    boolean onDone();
  }

  @Thunkify.Shape(of = Ack.class, item = "onAck", end = "onAck") // SHAPE_TWO_ROLES
  class TwoRoles {}

  @Thunkify.Shape(of = Ack.class, success = "onRefused", failure = "onRefused") // SHAPE_NO_STATUS
  class Flag {}

  interface Outcome {
    Exception getException();
  }

  @Thunkify.Shape(success = "onDone", error = "getExeption") // SHAPE_ERROR
  interface Inside {
    void onDone(Outcome outcome);
  }

  @Thunkify(of = Channel.class, name = "NoContext")
  @Thunkify.Shape(of = Ack.class, success = "onAck", failure = "onRefused", context = Thunkify.Context.AFTER) // SHAPE_CONTEXT
  class Context {}

  @Thunkify(of = Channel.class, name = "UnusedShape")
  @Thunkify.Shape(of = Runnable.class, success = "run") // SHAPE_UNUSED
  class Unused {}

  @Thunkify(of = Channel.class, name = "ItemsWithoutEvents")
  @Thunkify.Shape(of = Ack.class, item = "onAck") // SHAPE_WITHOUT_EVENTS
  class Items {}

  @Thunkify(of = Channel.class, name = "EventsWithoutItems", events = "publish")
  @Thunkify.Shape(of = Ack.class, success = "onAck") // SHAPE_WITHOUT_ITEM
  class Success {}

  @Thunkify(cancel = "stop") // CANCEL_AMBIGUOUS
  interface TwoStrings {
    void copy(String from, String to, Callback<String> done);

    void stop(String which);
  }

  @Thunkify(cancel = "stop") // CANCEL_OVERLOADS
  interface TwoOverloads {
    void get(String key, Callback<String> done);

    void stop(String key);

    void stop(Callback<String> done);
  }
}

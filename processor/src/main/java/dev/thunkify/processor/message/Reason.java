package dev.thunkify.processor.message;

import java.util.Locale;
import java.util.stream.Stream;

/** The phrases with which a {@link Message} says why something was decided. */
public enum Reason {
  ADAPTED("the adapter %s fits"),
  DECLARED("the Shape of %s fits"),
  OWN_CALLBACK("it takes a dev.thunkify.Callback"),
  ERROR_AND_VALUE("its callback has one method, which takes an error and a value"),
  SUCCESS_AND_FAILURE("its callback has a success method and a failure method"),
  TWO_FUNCTIONS("it takes a function for the result and one for the error"),
  MARKED("its callback is marked with @Thunkify.Completion"),

  FUTURE_LISTENER("it belongs to a future, and its listener is told when that is done"),
  OWN_EMITTER("it takes a dev.thunkify.events.Emitter"),
  OBSERVER("its listener has one method for items, and others for their start, end or failure"),
  LISTENING_FUNCTIONS("it takes a function for the items, and others for their failure or end"),
  LISTENER("its listener has one method, which is given the items"),
  NO_LISTENER("no parameter is a listener"),
  UNKNOWN_LISTENER("it is not clear which methods of %s report the items, the end and a failure"),
  TWO_LISTENERS("two of its parameters could be the listener"),
  OVERLOAD_HEARS_MORE("the overload %s gives the same form, and reports at least as much"),
  NO_CALLBACK("no parameter is a callback"),
  SKIPPED("it is skipped"),
  NOT_LISTED("'only' does not name it"),
  IS_ADAPTER("it is an adapter"),
  INACCESSIBLE("the wrapper cannot call it"),
  REGISTERS("its name says that it registers or removes a listener"),
  STOPS_ANOTHER("another form calls it to unsubscribe or to cancel"),
  SHAPE_HAS_ITEMS("the Shape of %s has items, and 'events' does not name the method"),
  INHERITED("it inherits its form from another wrapper"),
  NO_ERROR("%s takes no Throwable, so it is not clear how it is told of a failure"),
  SEVERAL_FUNCTIONS(
      "it takes several functions, and it is not clear which of their calls ends the operation"),
  ONLY_FAILURES(
      "%s is given nothing but an error, so it is not clear whether it is told of success"),
  HOLDS_CALLBACKS("its %s holds callbacks, and a form can only pass a single one"),
  UNKNOWN_SHAPE("it is not clear which call of %s ends the operation, or how"),

  RETURNS_VALUE("%s has to return a value, which only an adapter can choose"),
  CANNOT_IMPLEMENT("the wrapper cannot implement %s"),
  HIDDEN_TYPE("the wrapper's package cannot see %s"),
  MISSING_CLASS("%s is not on the class path"),
  TWO_CANDIDATES("two of its parameters could be the callback"),
  CONFUSABLE("a call of it could be mistaken for a call of %s"),

  OVERLOAD_HAS_END("the overload %s adds a function for the end of the items"),
  HEARS_PARTS("%s is given the result in parts"),
  MAKES_CALLBACK("it starts nothing, and only returns a %s"),
  HANDLES_FAILURES("its name says that its callback handles failures"),
  IS_TASK("its %s is handed the function beside it, so it is a task and not a callback"),
  RUNS_TASKS("%s is given tasks to run, and not an outcome"),
  IS_RESOURCE("its %s is a resource to close, and not a callback"),
  LOGS("%s is a log"),
  HEARS_SHUTDOWN("%s is told of a shutdown, while another parameter gets what is delivered"),
  SUCCESS_UNHEARD("only its failure function is described, and nothing serves its %s"),

  FAILURE_UNHEARD("a failure goes to its %s, which has no adapter"),
  MAY_REPEAT("the name %s suggests many calls, and a thunk takes only the first"),
  MAY_HEAR_EACH("it is given a collection, and its %s may be called for each element"),
  MAY_BE_NO_CALLBACK("neither %s nor its method %s is named like a callback"),
  MAY_HEAR_SHUTDOWN("%s may be called only on a shutdown"),
  MAY_HEAR_FAILURES("%s may be called only for failures"),
  MAY_BE_TASK("its %s may be a task to run, and not a callback"),
  MAY_ONLY_TELL("its name suggests that it passes an event on, and starts nothing"),
  MAY_DECLINE("its name suggests that it may do nothing, and then no callback comes"),
  OTHER_HEARER("its %s may be given the outcome in the callback's place"),
  MAY_BE_LENT("the %s may be released when the callback returns"),
  MAY_READ_TYPE("only its %s says what %s is, and the API may try to read that type by reflection"),
  NEEDS_BOTH("it succeeds only when both %s and %s have been called"),
  UNHEARD_METHOD("calls of the callback's %s are ignored"),
  UNNAMED_FAILURE("%s may report a failure, but the Shape does not name it in 'failure'"),
  UNNAMED_END("%s may report the end, but the Shape does not name it in 'success' or 'end'"),
  DROPS_RETURN("it drops the returned %s, which may mean that no callback is to come"),

  MAY_BE_NO_END("its %s is taken for the end of the items, but is not named for an end"),
  END_MAY_FAIL("%s is taken for a normal end, but what it is given may report a failure"),
  ITEM_MAY_FAIL("an item may report a failure in its %s(), which the form does not call"),
  HAS_THROWABLE("%s is given a Throwable"),
  HAS_STATUS("%s seems to be given a status code"),
  HAS_FAILURE_INSIDE("the result has a method %s"),
  HAS_STATUS_INSIDE("the result's method %s seems to give a status code"),
  ASSUMES_ONCE("each call ends with exactly one call of %s"),
  ASSUMES_LAST("nothing comes after %s"),
  ASSUMES_NO_END("the listener is never told of an end or a failure"),
  ASSUMES_ERROR_FIRST("the first parameter of %s is 0 or null on success"),
  ASSUMES_GETTER("the result's %s() gives every failure, a timeout too, and null on success"),
  ASSUMES_NO_FAILURE("the callback is never told of a failure"),
  ASSUMES_IGNORED("calls of %s can be ignored"),
  UNSPEAKABLE("its name is one that Java does not allow"),
  DECLARES_WRAP("it clashes with the static method wrap"),
  CLASHES_WITH_OBJECT("it clashes with a protected method of Object");

  private final String template;

  Reason(String template) {
    this.template = template;
  }

  public String template() {
    return template;
  }

  public String format(Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }

  public Why with(Object... details) {
    return new Why(this, Stream.of(details).map(String::valueOf).toList());
  }
}

package dev.thunkify.processor.message;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.tools.Diagnostic;

/**
 * Everything that the processor says. A message names what is wrong and what to write instead, and
 * has an entry in docs/messages.md.
 */
public enum Message {
  NOT_WRAPPABLE(
      ERROR, "%s cannot be wrapped. Name a class, a record, an enum or an interface instead."),
  PACKAGE_WITHOUT_OF(
      ERROR, "A package cannot be wrapped. Name the type, as in @Thunkify(of = Client.class)."),
  INVALID_NAME(
      ERROR, "\"%s\" cannot be the name of a class. Give a simple name, such as \"ClientThunks\"."),
  DUPLICATE_WRAPPER(
      ERROR,
      "Two wrappers would be named %s: this one, and the wrapper of %s. Give one of them a"
          + " name = \"...\"."),
  NAME_IN_USE(ERROR, "The package already has a type %s. Give the wrapper another name = \"...\"."),
  OVERWRITES_WRAPPER(
      ERROR,
      "This wrapper would overwrite %s, which an earlier compilation generated for %s. Give one of"
          + " them a name = \"...\", or, if that source is gone, delete its class file."),
  HIDDEN_TYPE(
      ERROR,
      "%s needs %s, which the wrapper's package cannot see. Make that type visible, or put"
          + " @Thunkify in a package that sees it."),
  NAMELESS_TYPE(
      ERROR,
      "%s needs %s, which no other file can name because it is in a compact source file or"
          + " its name is a reserved word. Declare that type in a file of its own, under a name"
          + " that Java allows."),
  AMBIGUOUS_CALL(
      ERROR,
      "javac finds every call of %s ambiguous, since two parents declare it in different ways."
          + " Declare it again in %s, or write @Thunkify(of = %s.class, skip = \"%s\")."),
  SHADOWED_TYPE(
      ERROR,
      "The wrapper cannot name %s, because an inherited member or a type variable hides both its"
          + " simple and its qualified name. Rename that member, or move the type to another package."),
  CANNOT_EXTEND(
      ERROR,
      "The wrapper cannot implement %s, because %s. Write @Thunkify(of = %s.class) to get a"
          + " view, which does not implement the interface."),
  UNKNOWN_METHOD(ERROR, "'%s' names \"%s\", but %s has no such method. %s"),
  NOT_A_CALLBACK_METHOD(ERROR, "'%s' names \"%s\", which gets no %s form: %s. Remove the name."),
  NEEDS_DESCRIPTION(
      ERROR, "'%s' names \"%s\", which gets no %s form: %s.\n%s\nOr remove the name."),
  INVALID_CANCEL(
      ERROR,
      "'cancel' names \"%s\", but no form can call that method. Name an accessible method"
          + " that takes nothing, one boolean, or only values that the call has: its callback,"
          + " what it returned, and its arguments. Or remove 'cancel', and call onCancel in a"
          + " Thunk.create around the thunk form."),
  CANCEL_AMBIGUOUS(
      ERROR,
      "'cancel' names \"%s\", which takes a %s, and %s has two values of that type. Leave"
          + " \"%s\" to a second @Thunkify without 'cancel', with an adapter that calls onCancel or"
          + " onClose."),
  CANCEL_OVERLOADS(
      ERROR,
      "'cancel' names \"%s\", and two of its overloads fit %s equally well. Name one of them,"
          + " as in cancel = \"%s\"."),
  NO_CALLBACK_METHOD(
      ERROR,
      "%s has no callback method that the processor understands. These come close:%s\nIf a"
          + " callback is called many times, name its method in 'events'. An API of your own can"
          + " instead take a dev.thunkify.Callback, or mark a callback that has one void method"
          + " with @Thunkify.Completion."),

  NOTHING_TO_WRAP(
      ERROR, "%s has no callback method. Name a type that has one with 'of', or remove @Thunkify."),
  TWO_CALLBACKS(
      ERROR,
      "%s has two parameters that could be the callback: %s and %s. Mark just one with"
          + " @Thunkify.Completion, give each its own adapter if their types differ, or leave the"
          + " method out with skip = \"%s\"."),
  INVALID_COMPLETION(
      ERROR,
      "%s cannot be the callback of %s. @Thunkify.Completion needs a type with one abstract method,"
          + " which returns nothing and takes at most one Throwable. Write an adapter instead."),
  INVALID_LISTENER(
      ERROR,
      "%s cannot have an events form: %s. Mark just its listener with @Thunkify.Listener, or "
          + "write an adapter that takes a dev.thunkify.events.Emitter.%s"),
  COMPLETION_UNUSED(
      ERROR,
      "'completion' names %s, but no method of %s takes exactly that type. Remove it from"
          + " 'completion'."),
  COLLIDING_THUNK_FORMS(
      ERROR,
      "%s and %s would both have the %s form %s. Leave one out, as with skip = \"%s\", or give"
          + " it an adapter with a suffix."),
  SIGNATURE_TAKEN(
      ERROR,
      "%s cannot get a form, because the wrapper already has a method %s. Leave the method"
          + " out with skip = \"%s\", or give it an adapter with a suffix."),
  ADAPTER_NOT_STATIC(ERROR, "The adapter %s is not static. Add the modifier static."),
  ADAPTER_NOT_ACCESSIBLE(
      ERROR,
      "The wrapper cannot call the adapter %s. Make it and its class public, or package-private in"
          + " the wrapper's package."),
  ADAPTER_SIGNATURE(
      ERROR,
      "The adapter %s must take a dev.thunkify.Callback or an Emitter first and return the"
          + " API's callback type, as in: static <T> Handler<T> handler(Callback<T> callback)."),
  ADAPTER_SUFFIX(ERROR, "\"%s\" cannot end a method's name. Give a suffix of letters and digits."),
  ADAPTER_CONTEXT(
      ERROR,
      "The adapter %s has a context %s the callback, but %s has no parameter there that can"
          + " be null. Change its 'context', or limit it with 'methods'."),
  ADAPTER_UNBOUND(
      ERROR,
      "The adapter %s also takes a %s, which is neither an argument of %s nor the wrapped object."
          + " Remove that parameter, or give it the type of one of them."),
  ADAPTER_AMBIGUOUS(
      ERROR,
      "The adapter %s also takes a %s, and several arguments of %s fit that. Give the parameter a"
          + " narrower type, or take one for each of those arguments, in their order."),
  ADAPTER_RESULTS(
      ERROR,
      "The adapter %s serves %s together with the adapter %s, but does not have its result"
          + " type %s. Give it that result too, or Callback<?> if it only reports failures."),
  ADAPTER_UNUSED(
      ERROR,
      "The adapter %s returns %s, which fits no parameter of %s. Make it return the"
          + " parameter's whole type, with the type arguments; name the type to wrap with 'of';"
          + " or remove it."),
  ADAPTER_WITHOUT_EVENTS(
      ERROR,
      "The adapter %s takes an Emitter, but nothing says that %s is to get an events form."
          + " Write events = \"%s\" in @Thunkify."),
  ADAPTER_WITHOUT_EMITTER(
      ERROR,
      "The adapter %s takes a Callback, but %s is to get an events form. Make it take a"
          + " dev.thunkify.events.Emitter."),
  NO_ADAPTERS(
      ERROR,
      "%s declares no adapter and no shape. Put @Thunkify.Adapter on its static methods, or"
          + " remove it from 'adapters'."),
  SHAPE_TYPE(
      ERROR,
      "A wrapper cannot implement %s, so it cannot have a Shape. With 'of', name an"
          + " interface, or a class that is not final and has an accessible constructor without"
          + " parameters."),
  SHAPE_WITHOUT_OF(
      ERROR,
      "This Shape has no 'of', so it describes %s, which has no method \"%s\". Name the callback"
          + " type with 'of', or correct the name."),
  SHAPE_KIND(
      ERROR,
      "The Shape of %s needs either 'success' or 'item', and 'end' needs 'item'. Write"
          + " 'success' for a callback that is called once, or 'item' for a listener that is"
          + " called many times."),
  SHAPE_FINAL_METHOD(
      ERROR,
      "'%s' names \"%s\", which is final, static or out of reach, so the wrapper cannot"
          + " override it. Name a method that the wrapper can override."),
  SHAPE_NEEDS_ADAPTER(
      ERROR,
      "A Shape cannot implement the abstract method %s, which returns a value or is out of"
          + " reach. With 'of', name a base class that implements the method, or write an adapter"
          + " in place of the Shape."),
  SHAPE_TWO_ROLES(ERROR, "%s is named in both 'item' and 'end'. Remove it from one of them."),
  SHAPE_NO_STATUS(
      ERROR,
      "%s is named in 'failure' and in another member, so its first parameter must be a"
          + " number or an object that stands for a failure. Name the method in just one member,"
          + " or write an adapter in place of the Shape."),
  SHAPE_ERROR(
      ERROR,
      "'error' names \"%s\", but no result of %s has such a method that takes nothing and"
          + " returns an object or a number. %s"),
  SHAPE_CONTEXT(
      ERROR,
      "This Shape has a context %s the callback, but %s has no parameter there that can be"
          + " null. Change its 'context', or limit it with 'methods'."),
  SHAPE_UNUSED(
      ERROR,
      "The Shape of %s fits no parameter of %s. With 'of', name the parameter's type or a"
          + " subtype of it, or remove the Shape."),
  SHAPE_WITHOUT_EVENTS(
      ERROR,
      "The Shape of %s has items, but nothing says that %s is to get an events form. Write "
          + "events = \"%s\" in @Thunkify."),
  SHAPE_WITHOUT_ITEM(
      ERROR,
      "The Shape of %s has 'success', but %s is to get an events form. Write 'item' in"
          + " place of 'success', or remove the method from 'events'."),
  TWO_SHAPES(
      ERROR,
      "Two shapes fit %s equally well. Say which is meant with methods = \"%s\" on just one of "
          + "them."),
  TWO_ADAPTERS(
      ERROR,
      "The adapters %s and %s both fit %s. Say which is meant with"
          + " @Thunkify.Adapter(methods = \"%s\") on just one of them."),
  SEVERAL_WRAPPERS(
      ERROR,
      "%s has the wrappers %s, so a deep wrapper cannot tell which of them to hand out."
          + " Give the one that is meant its default name, by removing its name = \"...\"."),
  UNKNOWN_DISCARD(
      ERROR,
      "'discard' names \"%s\", but no result of a form in %s has a method of that name that"
          + " takes nothing. %s"),
  MISSING_CLASS(
      ERROR, "%s needs %s, which is not on the class path. Add the library that holds it."),
  OLD_RELEASE(
      ERROR,
      "%s needs a record, for a callback with several values, and Java %s has none. Compile with"
          + " --release 17 or later, which is what the runtime needs."),
  CANNOT_WRITE(
      ERROR,
      "%s could not be written: %s. Check the folder for generated sources, and keep an earlier"
          + " build's wrappers out of the compiler's input."),
  INTERNAL_ERROR(
      ERROR,
      "The processor failed on %s: %s. This is a bug in Thunkify: please report it. Until"
          + " it is fixed, 'only' or 'skip' may avoid it."),
  UNKNOWN_PLUGIN_ARGUMENT(
      ERROR,
      "-Xplugin:Thunkify does not know \"%s\". Write dropped=error, dropped=note or dropped=off."),
  DROPPED_THUNK(
      NOTE,
      "The thunk from %s is dropped, so it never runs. Add .await() to run it and wait, or"
          + " .startDetached() to run it without waiting."),
  DROPPED_BY_FUNCTION(
      NOTE,
      "The thunk from %s never runs, because nobody takes this function's result. Write a lambda"
          + " that adds .join() to run it and wait, or .startDetached() to run it without"
          + " waiting."),
  DROPPED_RESULT(
      NOTE,
      "The result of %s is another thunk, which is dropped and never runs. Add .await() to that"
          + " thunk in the body of co, or write flatMap in place of map."),
  DROPPED_EVENTS(
      NOTE,
      "The Events from %s are dropped, so nothing subscribes. Add .forEach(action).await(), or loop"
          + " over .open() in a try with resources."),
  DROPPED_CURSOR(
      NOTE,
      "The cursor from %s is never closed, so leaving early does not unsubscribe. Open it in a try"
          + " with resources."),
  DROPPED_VALUE(
      NOTE,
      "The thunk from %s never runs, because it becomes the value of a future, a task or another"
          + " thunk, and nobody reads that value. Add .join() to run it where it is made, or write"
          + " flatMap in place of a thunk's map."),
  DROPPED_FUTURE(
      NOTE,
      "The future from %s is dropped, so nobody hears if the thunk fails. Write .startDetached() to"
          + " send a failure to the uncaught-exception handler, or .run(callback) to handle it."),
  CALLBACK_MAY_THROW(
      NOTE,
      "%s may throw into the library that calls this adapter's callback, and whoever waits for the"
          + " result would then wait for ever. Put the code inside %s.failIfThrows(() -> ...)."),
  CHECK_FAILED(
      NOTE,
      "%s was not checked for dropped thunks: %s. This is a bug in Thunkify: please report it."),
  RENAMED(NOTE, "The %s form of %s is named %s, because the wrapper already has a method %s."),
  PASSED_OVER(
      NOTE,
      "%s has no form for these methods, which take something like a callback:%s\nIf a"
          + " callback is called many times, name its method in 'events'. Name a method in 'skip'"
          + " to take it off this list."),
  PROPOSE_SHAPE(
      NOTE,
      "Describe the callback by writing this beside @Thunkify:\n  %s\nFirst check in the "
          + "API's documentation that %s."),
  PROPOSE_EVENTS_AND_SHAPE(
      NOTE,
      "For a loop over the listener's calls, write events = %s in @Thunkify, and this"
          + " beside it:\n  %s\nFirst check in the API's documentation that %s."),
  PROPOSE_EVENTS(NOTE, "For a loop over the listener's calls, write events = %s in @Thunkify."),
  PROPOSE_ONLY(
      NOTE,
      "If the callback is called just once, write only = %s in @Thunkify, and add to that "
          + "list every other method that needs a thunk form."),
  PROPOSE_CANCEL(
      NOTE,
      "If the method stops a call that another method has started, write cancel = \"%s\" in"
          + " @Thunkify."),
  PROPOSE_SUBTYPE(
      NOTE,
      "%s has no methods, so the API expects one of its subtypes. Write a Shape whose 'of'"
          + " names the subtype that you want."),
  PROPOSE_ADAPTER(NOTE, "No Shape can describe this, so write an adapter beside @Thunkify:\n%s"),
  PROPOSE_ADAPTER_CLASS(
      NOTE,
      "No Shape can describe this, so write an adapter in a class, and name that class in"
          + " 'adapters':\n%s"),
  PROPOSE_CREATE(
      NOTE,
      "No Shape or adapter can tell two parameters of one type apart. Call the method inside"
          + " %s.create."),
  ONLY_PREPARES(
      NOTE,
      "The method seems to prepare a call and to start nothing, so a form of it would wait "
          + "for ever. Make the whole call inside Thunk.create."),
  ENDLESS_OVERLOAD(
      NOTE,
      "The events form has gone to %s, whose listener has no end method, so that call may"
          + " block until it is done. If that is so, also write \"%s\" in 'events' in place of"
          + " \"%s\"."),
  FUTURE_AS_EVENTS(
      NOTE,
      "%s is told just once that its future is done, so its events give one item, even for"
          + " a failure, and never end. For a thunk of the outcome, name \"%s\" in 'only' in place"
          + " of 'events'."),
  SHAPE_ONLY_SUCCEEDS(
      NOTE,
      "The Shape of %s can only succeed, but %s. Name the method in 'failure' if it reports"
          + " the failure or is given it first, or write 'error' if the failure is inside the"
          + " result. If only code can tell a failure from a success, write an adapter."),
  SHAPE_ERROR_NOT_FIRST(
      NOTE,
      "%s is taken as error-first, so it fails whenever its first parameter is not null. If "
          + "that parameter is the result, or a status that can mean success, write an adapter in place of the Shape."),
  GIVES_WAY(
      NOTE,
      "%s gets no form, because %s. Name \"%s\" in 'skip', and in 'only' of a second"
          + " @Thunkify with another name."),
  STREAM(
      NOTE,
      "%s seems to deliver many items, so it gets no thunk form: %s. For a loop over them,"
          + " write events = \"%s\". If there is always just one, name \"%s\" in 'only'."),
  WRONG_FORM(
      NOTE,
      "%s gets no thunk form, because that form would be wrong: %s. Call it with its"
          + " callback. If the callback really is called once with the outcome, name \"%s\" in"
          + " 'only'."),
  DOUBTS(
      NOTE,
      "%s has forms that may miss their operation's outcome:\n  %s\nCheck each against"
          + " the API's documentation. List the methods that are right in 'only', or the others"
          + " in 'skip'."),
  CANCEL_NOT_USED(
      NOTE,
      "%s has a method %s, but its thunk forms do not call it, so a timeout leaves the operation"
          + " running. If that method stops a single call, write cancel = \"%s\". Otherwise write"
          + " skip = \"%s\" to silence this note."),
  NOTHING_UNSUBSCRIBES(
      NOTE,
      "Nothing unsubscribes from %s, so the API keeps its listener when a loop is left"
          + " early. Name the method that stops it in 'cancel', or write an adapter that calls"
          + " onClose on its Emitter and has unsubscribes = true."),
  KEPT_CONTEXT(
      NOTE,
      "The %s form of %s still takes the Object parameter that stands beside the callback,"
          + " so it also accepts calls that are meant for %s. If that is a context, drop it with"
          + " an adapter's 'context'."),
  NEEDS_JAVA_17(
      NOTE,
      "This code is compiled for Java %s, but its wrappers need Java 17 or later to run."
          + " Compile with --release 17 or later."),
  RESULT_HAS_A_VIEW(
      NOTE,
      "%s still returns a plain %s, because its wrapper %s is a view and cannot take the"
          + " place of that type. Call %s.wrap on the result and name \"%s\" in 'skip' to silence"
          + " this note, or make this wrapper a view too with of = %s.class."),
  GAINED_GIVES_WAY(
      NOTE,
      "%s leaves out %s, because a form or another method of the wrapper has the same"
          + " signature. Call it on the wrapped object, and name \"%s\" in 'skip' to silence this"
          + " note."),
  GAINED_UNCALLABLE(
      NOTE,
      "%s leaves out %s, because the wrapper's package cannot call it or cannot name one of"
          + " its types. Name \"%s\" in 'skip' to silence this note."),
  INHERITED_RESULT(
      NOTE,
      "%s inherits %s from %s, so that result stays a plain %s. Write deep = true on the"
          + " parent interface too."),
  INHERITED_FORM_DIFFERS(
      NOTE,
      "%s inherits %s from %s, in place of its own %s. Give both annotations the same"
          + " 'events' and 'adapters'."),
  OVERRIDE_LOSES(
      NOTE,
      "%s overrides %s from %s, and so loses what the parent's annotation says. Write %s in"
          + " this annotation too."),
  PARENT_NOT_EXTENDED(
      NOTE,
      "%s does not extend %s, because the two cannot share %s. Rename the method that"
          + " clashes with it, or write deep = true on every interface that is involved."),
  HIDES_WRAPPER(
      NOTE,
      "This wrapper hides %s on the class path, which was generated for %s. Give one of them a"
          + " name = \"...\"."),
  WRAPPER_FILE_CLASH(
      NOTE,
      "The wrapper %s and the type %s have the same file name on Windows and macOS. Give the wrapper"
          + " another name = \"...\"."),
  RECORD_FILE_CLASH(
      NOTE,
      "The records %s and %s have the same file name on Windows and macOS. Use 'skip' and"
          + " 'only' to put the methods of one into a second wrapper."),
  UNRESOLVED(NOTE, "%s gets no wrapper until the compiler can resolve %s."),
  UNKNOWN_EXPLAIN_VALUE(
      NOTE, "-Athunkify.explain does not know \"%s\", and is off. Write true or false."),
  EXPLAIN_THUNK_FORM(NOTE, "%s becomes %s: %s.%s"),
  EXPLAIN_NO_THUNK_FORM(NOTE, "%s gets no %s form: %s.");

  private final Diagnostic.Kind kind;
  private final String template;

  Message(Diagnostic.Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  public Diagnostic.Kind kind() {
    return kind;
  }

  public String template() {
    return template;
  }

  public String format(Object... arguments) {
    return "[Thunkify] " + text(arguments);
  }

  /** The message as a part of another one. */
  public String text(Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }

  /** The end of {@link #UNKNOWN_METHOD}. */
  public static String suggestion(Optional<String> nearest) {
    return nearest.map(name -> "Did you mean \"" + name + "\"?").orElse("Remove the name.");
  }

  /** The end of {@link #UNKNOWN_METHOD} where leaving the name out would be no remedy. */
  public static String choice(List<String> names) {
    return "Choose from \"" + String.join("\", \"", names) + "\".";
  }

  /** The end of {@link #EXPLAIN_THUNK_FORM}. */
  public static String cancellation(List<String> methods) {
    return methods.isEmpty()
        ? " The form calls nothing to cancel the operation."
        : " Cancelling calls " + String.join(" and ", methods) + ".";
  }

  /** The list in {@link #NO_CALLBACK_METHOD} and {@link #PASSED_OVER}. */
  public static String list(List<String> entries, int most) {
    int shown = Math.min(entries.size(), most);
    String more = shown == entries.size() ? "" : "\n- and " + (entries.size() - shown) + " more";
    return "\n- " + String.join("\n- ", entries.subList(0, shown)) + more;
  }

  /**
   * The adapter in {@link #PROPOSE_ADAPTER}.
   *
   * @param head its type parameters, its return type and its name
   */
  public static String adapterOutline(String method, String head, boolean isForEvents) {
    String parameter =
        isForEvents ? "events.Emitter<YourValue> emitter" : "Callback<YourValue> callback";
    String calls =
        isForEvents
            ? "emitter.emit(item), emitter.end() or emitter.fail(error)"
            : "callback.succeed(value) or callback.fail(error)";
    return ("  @Thunkify.Adapter(methods = \"" + method + "\")")
        + ("\n  static " + head + "(dev.thunkify." + parameter + ") {")
        + ("\n    return ...; // calls " + calls + "\n  }");
  }

  /** An exception and where it was thrown, for {@link #INTERNAL_ERROR}. */
  public static String failure(Throwable exception) {
    StackTraceElement[] trace = exception.getStackTrace();
    return trace.length == 0 ? exception.toString() : exception + " in " + trace[0];
  }
}

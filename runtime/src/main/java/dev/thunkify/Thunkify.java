package dev.thunkify;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a wrapper in which each callback method can also be called without its callback, and
 * then returns a {@link Thunk}. The wrapper goes into the package of the annotated element.
 *
 * <p>On an interface {@code Store} the wrapper is {@code interface StoreThunks extends Store}. On a
 * class, a record or a sealed interface, and for a type named by {@link #of}, it is a final class:
 * a view of the wrapped object, and no subtype. Both kinds are made by their static {@code wrap}.
 *
 * <pre>{@code
 * StoreThunks store = StoreThunks.wrap(implementation);
 * store.get("a", (error, value) -> log(value)); // as before
 * String value = store.get("a").await();
 * }</pre>
 *
 * <p>Wherever a member names a method, {@code "send"} stands for all its overloads, and {@code
 * "send(String, Sent)"} for the one with these erased parameter types.
 */
// Not @Documented, or javac would want "requires transitive" wherever it is on an exported type.
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(Thunkify.List.class)
public @interface Thunkify {
  /**
   * Wraps another type, such as one from a jar.
   *
   * @return the type to wrap; by default the annotated one
   */
  Class<?> of() default void.class;

  /**
   * Names the wrapper.
   *
   * @return a simple name; by default {@code StoreThunks} for {@code Store} and {@code
   *     Outer_InnerThunks} for {@code Outer.Inner}
   */
  String name() default "";

  /**
   * Says where else adapters and shapes are. The annotated type is always searched.
   *
   * @return types that declare {@link Adapter} methods, or that are annotated with {@link Shape}
   */
  Class<?>[] adapters() default {};

  /**
   * Limits the thunk forms to some methods. Naming a method also vouches that its callback fires
   * once, where the processor has doubts.
   *
   * @return method names; by default every callback method
   */
  String[] only() default {};

  /**
   * Leaves some methods without a thunk form.
   *
   * @return method names
   */
  String[] skip() default {};

  /**
   * Marks callbacks by their type, for an API whose parameters cannot be annotated.
   *
   * @return types whose parameters count as marked {@link Completion}
   */
  Class<?>[] completion() default {};

  /**
   * Names the methods whose callback fires many times. Each gets an events form in place of a thunk
   * form: it has the same name, lacks the listener, and returns {@code Events}. An overload without
   * a listener is passed over.
   *
   * @return method names
   */
  String[] events() default {};

  /**
   * Names the method that stops an operation or a subscription. It is looked for on the wrapped
   * object, and then on what the call returned.
   *
   * <p>An overload that takes nothing wins, and so does one that takes one boolean, which is passed
   * true. Otherwise the overload with the most parameters that can be filled is used. Each
   * parameter is given the callback, or else what the call returned, or else the one argument that
   * fits.
   *
   * @return a method name, such as {@code "cancel"} or {@code "off(Listener)"}
   */
  String cancel() default "";

  /**
   * Wraps what this wrapper hands out, so that one call of {@code wrap} serves a whole API.
   *
   * <pre>{@code
   * ClientThunks client = ClientThunks.wrap(implementation);
   * SessionThunks session = client.connect("db").await();
   * }</pre>
   *
   * <p>A type has a wrapper if it is annotated itself, or if another {@code @Thunkify} on the same
   * element names it with {@link #of}. A method that returns such a type returns its wrapper, and
   * so does a thunk form or events form whose result is of such a type. A view gains the methods
   * that return such a type. Null stays null, nothing is wrapped twice, and types inside
   * collections and records are left as they are. An argument that is the wrapper of an interface
   * is unwrapped before the library sees it.
   *
   * <p>The deep wrapper of an interface also extends the wrappers of its annotated superinterfaces.
   * A deep wrapper needs no callback method of its own.
   *
   * <p>Switching this on changes the wrapper's return types, so its callers must be compiled again.
   *
   * @return whether results are wrapped
   */
  boolean deep() default false;

  /**
   * Says how to release a result that nobody receives, such as a response that arrives after a
   * timeout. Each thunk form and events form whose result has this method gets an {@link
   * Thunk#onDiscard onDiscard} that calls it. A null result is not released. A result that the
   * caller does receive is the caller's to release.
   *
   * <p>An action that a caller gives to {@code onDiscard} runs as well. If the method returns a
   * {@link Thunk}, that thunk is started. It is an error if no result has the method.
   *
   * @return the name of a method of the result that takes nothing, such as {@code "close"}
   */
  String discard() default "";

  /** Leaves the annotated method without a thunk form. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Skip {}

  /**
   * Marks the parameter that is the callback, where its shape alone does not say so. Any type with
   * one abstract method will do: the result is that method's parameters, less the error.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.PARAMETER)
  @interface Completion {}

  /**
   * Marks a parameter that hears many items. Its method gets an events form, as if {@link #events}
   * named it.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.PARAMETER)
  @interface Listener {}

  /**
   * Marks a static method that turns a {@link Callback} into a library's own callback type. An
   * adapter wins over the shapes that the processor recognises by itself, and is matched on the
   * whole parameterized type. It is called once per run, and may call {@link Callback#onCancel}:
   * such an action waits until the wrapped call has returned.
   *
   * <pre>{@code
   * static <T> Handler<AsyncResult<T>> handler(Callback<T> callback) {
   *   return result -> callback.done(result.cause(), result.result());
   * }
   * }</pre>
   *
   * <p>Each parameter after the first is bound by its type, to an argument of the call or else to
   * the wrapped object. Two adapters may serve two parameters of one method, and are then given the
   * same callback. An adapter whose first parameter is an {@code Emitter} serves events forms.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Adapter {
    /**
     * Limits the adapter to some methods.
     *
     * @return method names; by default every method with a parameter that the return type fits
     */
    String[] methods() default {};

    /**
     * Drops a context parameter beside the callback from the thunk form, which passes null for it.
     *
     * @return the side of the callback on which that parameter stands
     */
    Context context() default Context.NONE;

    /**
     * Tells apart the thunk forms of overloads that differ only in their callback.
     *
     * @return the text to add to the thunk form's name
     */
    String suffix() default "";

    /**
     * Says that an adapter for events unsubscribes by itself, through {@code Emitter.onClose}.
     * Without this, the processor notes a form for which it finds no way to unsubscribe.
     *
     * @return whether the adapter calls {@code onClose}
     */
    boolean unsubscribes() default false;
  }

  /**
   * Says what each method of a library's callback type means, so that the processor can write the
   * adapter.
   *
   * <pre>{@code
   * @Thunkify(of = Channel.class)
   * @Thunkify.Shape(of = AckListener.class, success = "onAck", failure = "onRefused")
   * final class Channels {}
   * }</pre>
   *
   * <p>Put it beside {@code @Thunkify}, on a type that {@link #adapters} lists, or on the callback
   * type itself. A written {@link Adapter} wins over a shape, and a shape wins over what the
   * processor recognises by itself.
   *
   * <p>A shape has either {@link #success} or {@link #item}. A method that it does not name keeps
   * its own body, or does nothing if it is abstract. If several methods bring the values, the
   * wrapper gets a sealed interface with one record for each method.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.PACKAGE})
  @Repeatable(Shape.List.class)
  @interface Shape {
    /**
     * Names the callback type. It may be a subtype of the API's parameter, such as the library's
     * own base class.
     *
     * @return an interface, or a class with a constructor that takes nothing; by default the
     *     annotated type
     */
    Class<?> of() default void.class;

    /**
     * Names the methods that end a call with success. The result is the method's parameters, less
     * those that only hand back what the caller already has.
     *
     * @return names of the callback's methods
     */
    String[] success() default {};

    /**
     * Names the methods that hear items, of which there may be many. The API's method must still be
     * named in {@link Thunkify#events}.
     *
     * @return names of the callback's methods
     */
    String[] item() default {};

    /**
     * Names the methods that hear the normal end of the items. Their parameters are ignored.
     *
     * @return names of the callback's methods
     */
    String[] end() default {};

    /**
     * Names the methods that hear a failure. The failure is the method's {@code Throwable}. If the
     * method has none, or is passed null, the failure is a {@link CallbackException}.
     *
     * <p>A method that is also named in {@link #success}, {@link #item} or {@link #end} is
     * error-first. It fails if its first parameter is a number other than 0, or any other value
     * that is not null. That parameter is no part of the result.
     *
     * @return names of the callback's methods
     */
    String[] failure() default {};

    /**
     * Names the result's method that gives the failure, for a library that puts both outcomes into
     * one object. Null, 0 and an empty {@code Optional} mean success. A failure that is no {@code
     * Throwable} becomes the first value of a {@link CallbackException}.
     *
     * @return the name of a method without parameters, such as {@code "getException"}
     */
    String error() default "";

    /**
     * Limits the shape to some methods of the API.
     *
     * @return method names; by default every method with a parameter that the type fits
     */
    String[] methods() default {};

    /**
     * Drops a context parameter beside the callback from the form, which passes null for it. The
     * callback's parameter of that type is no part of the result.
     *
     * @return the side of the callback on which that parameter stands
     */
    Context context() default Context.NONE;

    /** Holds repeated {@link Shape} annotations. The compiler writes it. */
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface List {
      /**
       * Gives the repeated annotations.
       *
       * @return one annotation per shape
       */
      Shape[] value();
    }
  }

  /** Where a library takes the object that it hands back to the callback. */
  enum Context {
    /** There is no context parameter. */
    NONE,
    /** It is the parameter just before the callback. */
    BEFORE,
    /** It is the parameter just after the callback. */
    AFTER
  }

  /** Holds repeated {@link Thunkify} annotations. The compiler writes it. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.PACKAGE})
  @interface List {
    /**
     * Gives the repeated annotations.
     *
     * @return one annotation per wrapper
     */
    Thunkify[] value();
  }
}

package dev.thunkify.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that stops a run or ends a subscription.
 *
 * @param onHandle whether the method belongs to a handle rather than to the wrapped object
 * @param throwsChecked whether the method declares a checked exception
 * @param inputs what each parameter of the method is given
 */
public record Cancellation(
    Method method, boolean onHandle, boolean throwsChecked, List<Input> inputs) {

  /**
   * One argument of the call.
   *
   * @param source the position of the argument that the form's own call was given, or {@link
   *     #RETURNED}, or {@link #TRUE}
   * @param cast the type that selects the right overload, where the argument's own type may not
   */
  public record Input(int source, @Nullable Type cast) {
    /** What the form's own call returned. */
    public static final int RETURNED = -1;

    /** The constant {@code true}, as for {@code Future.cancel}. */
    public static final int TRUE = -2;
  }

  public boolean takes(int source) {
    return inputs.stream().anyMatch(input -> input.source() == source);
  }

  /** Whether the method takes nothing, or just a boolean that is to be true. */
  public boolean isPlain() {
    return inputs.isEmpty() || takes(Input.TRUE);
  }

  public boolean usesReturnedValue() {
    return onHandle || takes(Input.RETURNED);
  }

  public Cancellation with(List<Input> inputs) {
    return new Cancellation(method, onHandle, throwsChecked, inputs);
  }
}

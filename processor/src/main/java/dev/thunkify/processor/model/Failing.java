package dev.thunkify.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a method of a generated callback learns of a failure that need not be a {@code Throwable}.
 *
 * @param isDeclared whether a {@code Shape} says so; an inferred shape has only a {@code Throwable}
 * @param isErrorFirst whether the first parameter says if the call has failed
 * @param inResult the method of one of the values that gives the failure, if there is one
 * @param reported the positions of the parameters that describe the failure
 * @param hidden the parameters of the form that the library could hand back as one of those
 */
public record Failing(
    boolean isDeclared,
    boolean isErrorFirst,
    @Nullable InResult inResult,
    List<Integer> reported,
    List<Parameter> hidden) {

  /**
   * A failure that is inside a result, as {@code result.getException()}.
   *
   * @param position the parameter that is the result
   * @param isOptional whether the method gives the failure in an {@code Optional}
   * @param isThrowable whether the failure is a {@code Throwable}
   */
  public record InResult(int position, Method getter, boolean isOptional, boolean isThrowable) {}

  public Failing hiding(List<Parameter> arguments) {
    return new Failing(isDeclared, isErrorFirst, inResult, reported, arguments);
  }
}

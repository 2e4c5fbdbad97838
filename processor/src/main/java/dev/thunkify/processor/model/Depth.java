package dev.thunkify.processor.model;

import java.util.List;

/**
 * What a deep wrapper has beyond the {@link Conversions} of its methods. A view has no parents and
 * no overrides.
 *
 * @param parents the wrappers of superinterfaces that it extends
 * @param overrides the inherited methods that it declares again, with a wrapper as the return type
 */
public record Depth(List<Type.Declared> parents, List<Covariant> overrides) {
  /**
   * One method that is declared again.
   *
   * @param keepsBody whether it calls the default method that it overrides, or else is abstract
   */
  public record Covariant(CallbackForm form, boolean keepsBody) {}
}

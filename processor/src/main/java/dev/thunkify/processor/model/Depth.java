package dev.thunkify.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * What a deep wrapper has beyond the {@link Conversions} of its methods. A view has no parents and
 * no overrides.
 *
 * @param parents the wrappers of superinterfaces that it extends
 * @param ancestors all the wrappers that it extends, directly or not
 * @param inheritedNames the names of the member types in those wrappers
 * @param covered the superinterfaces whose methods get their forms from those wrappers
 * @param overrides the inherited methods that it declares again, with a wrapper as the return type
 */
public record Depth(
    List<Type.Planned> parents,
    Set<ClassName> ancestors,
    Set<String> inheritedNames,
    Set<TypeElement> covered,
    List<Covariant> overrides) {
  /**
   * One method that is declared again.
   *
   * @param keepsBody whether it calls the default method that it overrides, or else is abstract
   */
  public record Covariant(CallbackForm form, boolean keepsBody) {}
}

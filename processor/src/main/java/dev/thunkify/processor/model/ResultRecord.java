package dev.thunkify.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.stream.Stream;

/**
 * A type in a wrapper for what a callback is given: a record for several values, or a sealed
 * interface for several methods.
 *
 * @param variants the records of a sealed interface, which then has no components
 */
public record ResultRecord(
    ClassName name,
    Header header,
    List<TypeParameter> typeParameters,
    List<Parameter> components,
    List<ResultRecord> variants) {

  /** This type and those within it. */
  public Stream<ResultRecord> flatten() {
    return Stream.concat(Stream.of(this), variants.stream());
  }
}

/** Builds the model of a wrapper from the decisions: names, signatures, results and headers. */
@NullMarked
package dev.thunkify.processor.assemble;

import org.jspecify.annotations.NullMarked;

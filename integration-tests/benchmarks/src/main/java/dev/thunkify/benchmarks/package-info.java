/**
 * One class for each kind of work, and in it one method for each contestant. Methods that do the
 * same work compute the same result.
 */
@NullMarked
package dev.thunkify.benchmarks;

import org.jspecify.annotations.NullMarked;

/**
 * Carries out {@code deep} and {@code discard}. Both change the methods of a wrapper after its
 * forms have been decided, so neither can add, remove or rename a form of the wrapped type.
 */
@NullMarked
package dev.thunkify.processor.deep;

import org.jspecify.annotations.NullMarked;

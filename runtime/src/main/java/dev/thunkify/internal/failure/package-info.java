/** Combines, marks and reports failures. It depends on no other package. */
@NullMarked
package dev.thunkify.internal.failure;

import org.jspecify.annotations.NullMarked;

/** Bodies that take turns with their caller. It builds on the public {@code co}. */
@NullMarked
package dev.thunkify.internal.generator;

import org.jspecify.annotations.NullMarked;

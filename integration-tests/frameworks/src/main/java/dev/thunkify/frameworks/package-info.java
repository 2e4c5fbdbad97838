/** A small wrapped API, which the tests use from Spring and from Kotlin. */
@NullMarked
package dev.thunkify.frameworks;

import org.jspecify.annotations.NullMarked;

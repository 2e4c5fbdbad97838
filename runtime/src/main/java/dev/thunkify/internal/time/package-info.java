/** What takes time: {@code sleep}, {@code timeout} and {@code retry}. It builds on runs. */
@NullMarked
package dev.thunkify.internal.time;

import org.jspecify.annotations.NullMarked;

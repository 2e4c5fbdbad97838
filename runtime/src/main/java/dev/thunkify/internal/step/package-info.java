/** What follows one thunk: {@code map} and its kin. It builds on runs. */
@NullMarked
package dev.thunkify.internal.step;

import org.jspecify.annotations.NullMarked;

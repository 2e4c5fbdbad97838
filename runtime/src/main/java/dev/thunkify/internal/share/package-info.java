/** Runs with many waiters: {@code memoize}, and the base of forks. It builds on runs. */
@NullMarked
package dev.thunkify.internal.share;

import org.jspecify.annotations.NullMarked;

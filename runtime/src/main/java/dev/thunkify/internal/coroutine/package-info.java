/** Code that blocks: bodies, their forks, and {@code await}. It builds on runs and shared runs. */
@NullMarked
package dev.thunkify.internal.coroutine;

import org.jspecify.annotations.NullMarked;

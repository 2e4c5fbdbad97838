/**
 * Loops over callbacks that fire many times. {@link dev.thunkify.events.Events} is the place to
 * start.
 */
@NullMarked
package dev.thunkify.events;

import org.jspecify.annotations.NullMarked;

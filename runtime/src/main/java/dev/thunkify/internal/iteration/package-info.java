/**
 * What generators and cursors share, since both pass values from one thread to a loop on another.
 * It uses only the public API.
 */
@NullMarked
package dev.thunkify.internal.iteration;

import org.jspecify.annotations.NullMarked;

/**
 * One subscription's buffer, and the consumers that take from it. It builds on the public {@code
 * Thunk}, on coroutines and on scopes.
 */
@NullMarked
package dev.thunkify.internal.events;

import org.jspecify.annotations.NullMarked;

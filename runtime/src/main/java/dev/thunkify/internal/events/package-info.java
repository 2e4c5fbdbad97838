/**
 * One subscription to events, and the consumers that take its items. Start at {@code Inbox}. This
 * package builds on runs, coroutines and scopes.
 */
@NullMarked
package dev.thunkify.internal.events;

import org.jspecify.annotations.NullMarked;

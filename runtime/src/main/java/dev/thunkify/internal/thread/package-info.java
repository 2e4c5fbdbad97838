/** The runtime's own threads, and its claims on other threads. It knows failures, and no run. */
@NullMarked
package dev.thunkify.internal.thread;

import org.jspecify.annotations.NullMarked;

/** Prints a slow stream as it arrives, leaves it early, and shows that the server saw that. */
@NullMarked
package dev.thunkify.examples.events;

import org.jspecify.annotations.NullMarked;

/** Finds the methods that a form calls to cancel its operation or to unsubscribe. */
@NullMarked
package dev.thunkify.processor.stop;

import org.jspecify.annotations.NullMarked;

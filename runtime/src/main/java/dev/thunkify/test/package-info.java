/** For tests: {@link dev.thunkify.test.VirtualTime} makes timeouts and pauses take no real time. */
@NullMarked
package dev.thunkify.test;

import org.jspecify.annotations.NullMarked;

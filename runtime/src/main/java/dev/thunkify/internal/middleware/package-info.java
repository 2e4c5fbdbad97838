/** Layers that call one another. It needs nothing else of the runtime. */
@NullMarked
package dev.thunkify.internal.middleware;

import org.jspecify.annotations.NullMarked;

/** Undertow's request bodies and WebSockets. */
@NullMarked
package dev.thunkify.libraries.undertow;

import org.jspecify.annotations.NullMarked;

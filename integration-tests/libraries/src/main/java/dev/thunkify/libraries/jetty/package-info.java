/** Jetty's client and server. */
@NullMarked
package dev.thunkify.libraries.jetty;

import org.jspecify.annotations.NullMarked;

/** Carriers of a logging and a tracing context. */
@NullMarked
package dev.thunkify.libraries.context;

import org.jspecify.annotations.NullMarked;

/** Reads what the user asked for in the annotations, and checks it against the wrapped type. */
@NullMarked
package dev.thunkify.processor.request;

import org.jspecify.annotations.NullMarked;

/** Camel's asynchronous processors. */
@NullMarked
package dev.thunkify.libraries.camel;

import org.jspecify.annotations.NullMarked;

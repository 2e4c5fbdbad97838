/** Netty's channel futures. */
@NullMarked
package dev.thunkify.libraries.netty;

import org.jspecify.annotations.NullMarked;

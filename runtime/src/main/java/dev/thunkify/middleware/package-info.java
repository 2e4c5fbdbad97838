/** Chains of handlers in which each layer calls the next, as in Koa. */
@NullMarked
package dev.thunkify.middleware;

import org.jspecify.annotations.NullMarked;

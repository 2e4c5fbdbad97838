/**
 * What generated wrappers call, so that their own source stays short. An application rarely needs
 * this package, but a hand-written adapter may use it too.
 */
@NullMarked
package dev.thunkify.wiring;

import org.jspecify.annotations.NullMarked;

/** An example service. Its logic is in {@link dev.thunkify.service.Shop}. */
@NullMarked
package dev.thunkify.service;

import org.jspecify.annotations.NullMarked;

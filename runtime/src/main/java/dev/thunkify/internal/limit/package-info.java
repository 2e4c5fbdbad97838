/** Permits that unrelated runs share: {@code limit}. It builds on runs. */
@NullMarked
package dev.thunkify.internal.limit;

import org.jspecify.annotations.NullMarked;

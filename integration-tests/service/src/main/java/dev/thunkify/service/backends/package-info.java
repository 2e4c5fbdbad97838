/** Stand-ins for other teams' servers. They use no thunks, and count what they are left with. */
@NullMarked
package dev.thunkify.service.backends;

import org.jspecify.annotations.NullMarked;

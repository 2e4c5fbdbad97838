/** The WebSocket clients of the JDK and of OkHttp. */
@NullMarked
package dev.thunkify.libraries.websocket;

import org.jspecify.annotations.NullMarked;

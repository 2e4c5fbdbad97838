/** The shop's gRPC server, and its gRPC client of the inventory. */
@NullMarked
package dev.thunkify.service.grpc;

import org.jspecify.annotations.NullMarked;

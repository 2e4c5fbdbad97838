package dev.thunkify.frameworks.kotlin

import dev.thunkify.Co
import dev.thunkify.Thunk
import dev.thunkify.events.Events
import java.util.concurrent.Callable
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.future.await

/** Runs this thunk, and suspends until it ends. Cancelling the coroutine cancels the run. */
suspend fun <T> Thunk<T>.awaitSuspending(): T {
  currentCoroutineContext().ensureActive()
  val future = start()
  try {
    return future.await()
  } catch (e: CancellationException) {
    // A value that came just before the cancellation may be a resource, so do not drop it.
    future.cancel(false)
    return if (future.isCompletedExceptionally) throw e else future.join()
  }
}

/** Subscribes for each collector, and unsubscribes however the collector ends. */
fun <T> Events<T>.asFlow(): Flow<T> = flow {
  open().use { cursor ->
    while (cursor.ready().awaitSuspending()) {
      emit(cursor.take())
    }
  }
}

/** Makes a thunk of code that blocks. Unlike `Co.co { }`, it keeps the value of the lambda. */
fun <T> co(body: () -> T): Thunk<T> = Co.co(Callable(body))

@file:JvmName("Coroutines")

package dev.thunkify.benchmarks

import java.util.concurrent.Executor
import java.util.function.IntUnaryOperator
import kotlin.coroutines.resume
import kotlin.coroutines.resumeWithException
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.channels.awaitClose
import kotlinx.coroutines.channels.trySendBlocking
import kotlinx.coroutines.flow.buffer
import kotlinx.coroutines.flow.callbackFlow
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.suspendCancellableCoroutine

private suspend fun Source.await(key: Int): Int = suspendCancellableCoroutine { continuation ->
  get(key) { error, value ->
    if (error != null) continuation.resumeWithException(error) else continuation.resume(value!!)
  }
}

private suspend fun sum(source: Source, count: Int): Int {
  var sum = 0
  for (key in 0 until count) sum += source.await(key)
  return sum
}

fun manyCoroutines(source: Source, coroutines: Int, awaits: Int): Int = runBlocking {
  List(coroutines) { async(Dispatchers.Default) { sum(source, awaits) } }.awaitAll().sum()
}

fun sumOfFlow(producer: Executor, count: Int, capacity: Int, item: IntUnaryOperator): Int {
  val items = callbackFlow {
    producer.execute {
      for (i in 0 until count) trySendBlocking(item.applyAsInt(i))
      close()
    }
    awaitClose()
  }
  var sum = 0
  runBlocking { items.buffer(capacity).collect { sum += it } }
  return sum
}

package dev.thunkify.frameworks.kotlin

import com.google.common.truth.Truth.assertThat
import dev.thunkify.Callback
import dev.thunkify.Co
import dev.thunkify.Thunk
import dev.thunkify.events.Emitter
import dev.thunkify.events.Events
import dev.thunkify.frameworks.AccountsThunks
import java.io.IOException
import java.net.InetAddress
import java.net.InetSocketAddress
import java.nio.channels.AsynchronousServerSocketChannel
import java.nio.channels.AsynchronousSocketChannel
import java.nio.channels.CompletionHandler
import java.time.Duration
import java.util.concurrent.Callable
import java.util.concurrent.TimeoutException
import kotlinx.coroutines.CoroutineStart.UNDISPATCHED
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancel
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/**
 * Tests the functions of docs/kotlin.md. `runBlocking` has one thread, so a test would hang if one
 * of them blocked instead of suspending.
 */
class KotlinTest {
  private val trail = mutableListOf<String>()
  private lateinit var waiting: Callback<Long>

  private val accounts = AccountsThunks.wrap { account, callback ->
    trail += "asked for $account"
    callback.onCancel { trail += "cancelled" }
    waiting = callback
  }

  private suspend fun balanceOfAda(): Long = accounts.balance("ada").awaitSuspending()

  @Test
  fun leavesItsThreadFreeUntilTheCallbackComes(): Unit = runBlocking {
    val balance = async(start = UNDISPATCHED) { balanceOfAda() }
    waiting.succeed(42)

    assertThat(balance.await()).isEqualTo(42)
  }

  @Test
  fun throwsTheReportedFailure() {
    val failure =
        assertThrows<IOException> {
          runBlocking {
            val balance = async(start = UNDISPATCHED) { balanceOfAda() }
            waiting.fail(IOException("no such account"))
            balance.await()
          }
        }

    assertThat(failure).hasMessageThat().isEqualTo("no such account")
  }

  @Test
  fun aThunksTimeoutIsAnOrdinaryFailure() {
    assertThrows<TimeoutException> {
      runBlocking { accounts.balance("ada").timeout(Duration.ZERO).awaitSuspending() }
    }
  }

  @Test
  fun cancellingTheCoroutineCancelsTheCall(): Unit = runBlocking {
    launch(start = UNDISPATCHED) { trail += "got ${balanceOfAda()}" }.cancelAndJoin()

    assertThat(trail).containsExactly("asked for ada", "cancelled").inOrder()
  }

  @Test
  fun aCancelledCoroutineStartsNoCall(): Unit = runBlocking {
    launch {
      cancel()
      balanceOfAda()
    }
        .join()

    assertThat(trail).isEmpty()
  }

  @Test
  fun aValueThatComesAfterTheCancellationIsDiscarded(): Unit = runBlocking {
    val balance = accounts.balance("ada").onDiscard { trail += "discarded $it" }
    launch(start = UNDISPATCHED) { balance.awaitSuspending() }.cancelAndJoin()
    waiting.succeed(42)

    assertThat(trail).containsExactly("asked for ada", "cancelled", "discarded 42").inOrder()
  }

  @Test
  fun aValueThatComesJustBeforeTheCancellationIsReturned(): Unit = runBlocking {
    val job =
        launch(start = UNDISPATCHED) {
          val balance = balanceOfAda()
          trail += "got $balance"
          awaitCancellation()
        }
    waiting.succeed(42)
    job.cancelAndJoin()

    assertThat(trail).containsExactly("asked for ada", "got 42").inOrder()
  }

  @Test
  fun suspendsAndCancelsOnTheThreadsOfARealChannel(): Unit = runBlocking {
    val loopback = InetSocketAddress(InetAddress.getLoopbackAddress(), 0)
    AsynchronousServerSocketChannel.open().bind(loopback).use { server ->
      val accepted = async(start = UNDISPATCHED) { accept(server).awaitSuspending() }
      AsynchronousSocketChannel.open().use { client ->
        client.connect(server.localAddress).get()
        accepted.await().use { assertThat(it.remoteAddress).isEqualTo(client.localAddress) }
      }

      launch(start = UNDISPATCHED) { accept(server).awaitSuspending() }.cancelAndJoin()
      assertThat(server.isOpen).isFalse()
    }
  }

  private fun accept(server: AsynchronousServerSocketChannel): Thunk<AsynchronousSocketChannel> =
      Thunk.create { callback ->
        val handler =
            object : CompletionHandler<AsynchronousSocketChannel, Unit> {
              override fun completed(result: AsynchronousSocketChannel, attachment: Unit) =
                  callback.succeed(result)

              override fun failed(error: Throwable, attachment: Unit) = callback.fail(error)
            }
        server.accept(Unit, handler)
        callback.onCancel(server::close)
      }

  private lateinit var emitter: Emitter<Int>

  private val numbers =
      Events.create<Int> {
        emitter = it
        it.onClose { trail += "unsubscribed" }
      }

  @Test
  fun aFlowSuspendsForItsItems(): Unit = runBlocking {
    val all = async(start = UNDISPATCHED) { numbers.asFlow().toList() }
    emitter.emit(1)
    emitter.emit(2)
    emitter.end()

    assertThat(all.await()).containsExactly(1, 2).inOrder()
    assertThat(trail).containsExactly("unsubscribed")
  }

  @Test
  fun aFlowThrowsTheFailureOfItsEvents(): Unit = runBlocking {
    val all = async(start = UNDISPATCHED) { runCatching { numbers.asFlow().toList() } }
    emitter.fail(IOException("lost"))

    assertThat(all.await().exceptionOrNull()).isInstanceOf(IOException::class.java)
  }

  @Test
  fun aFlowUnsubscribesWhenItIsLeftOrCancelled(): Unit = runBlocking {
    val first = async(start = UNDISPATCHED) { numbers.asFlow().first() }
    emitter.emit(1)
    assertThat(first.await()).isEqualTo(1)
    launch(start = UNDISPATCHED) { numbers.asFlow().toList() }.cancelAndJoin()

    assertThat(trail).containsExactly("unsubscribed", "unsubscribed")
  }

  @Test
  fun onlyTheBareCallOfCoLosesItsValue() {
    fun answer() = "forty-two"

    assertThat(Co.co { answer() }.await()).isNull()
    assertThat(Co.co(Callable { answer() }).await()).isEqualTo("forty-two")
    assertThat(Co.co<String> { answer() }.await()).isEqualTo("forty-two")
    assertThat(co { answer() }.await()).isEqualTo("forty-two")
  }

  /** Any change that made `Co.co { }` keep its value would stop this function from compiling. */
  private fun record(): Thunk<Void?> = Co.co { trail.add("ran") }

  @Test
  fun aBodyWithoutAResultIsStillAThunkOfVoid() {
    record().await()

    assertThat(trail).containsExactly("ran")
  }
}

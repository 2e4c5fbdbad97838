package shop

import java.io.IOException

@JvmInline value class Sku(val code: String)

interface Stock {
  fun count(item: String, done: (Int?, Throwable?) -> Unit)

  fun reserve(item: String, onSuccess: (String) -> Unit, onFailure: (Throwable) -> Unit)
}

interface Labels {
  /** The value class gives it a name with a hyphen. */
  fun label(sku: Sku, done: (String?, Throwable?) -> Unit)

  fun printAll(onSuccess: () -> Unit, onFailure: (Throwable) -> Unit)
}

class Shop : Stock, Labels {
  override fun count(item: String, done: (Int?, Throwable?) -> Unit) =
      if (item == "tea") done(3, null) else done(null, IOException("no $item"))

  override fun reserve(item: String, onSuccess: (String) -> Unit, onFailure: (Throwable) -> Unit) =
      if (item == "tea") onSuccess("ticket") else onFailure(IOException("sold out"))

  override fun label(sku: Sku, done: (String?, Throwable?) -> Unit) = done(sku.code, null)

  override fun printAll(onSuccess: () -> Unit, onFailure: (Throwable) -> Unit) = onSuccess()

  fun <T> first(items: List<T>, skip: Int = 0, done: (T?, Exception?) -> Unit) =
      done(items[skip], null)

  suspend fun total(): Int = 3
}

fun String.priced(done: (Double?, Throwable?) -> Unit) = done(length / 2.0, null)

package dev.thunkify.libraries;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Thunk;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeTypesTest {
  @ParameterizedTest
  @CsvSource({
    "nio.AsynchronousFileChannelThunks, 4",
    "nio.AsynchronousSocketChannelThunks, 7",
    "nio.AsynchronousServerSocketChannelThunks, 1",
    "okhttp.CallThunks, 1",
    "httpclient.HttpClientThunks, 6",
    "kafka.ProducerThunks, 1",
    "kafka.ConsumerThunks, 2",
    "guava.FuturesThunks, 1",
    "vertx.FileSystemThunks, 37",
    "vertx.EventBusThunks, 2",
    "zookeeper.ZooKeeperThunks, 26",
    "netty.ChannelFutureThunks, 1",
    "camel.AsyncProcessorThunks, 1",
    "jetty.RequestThunks, 1",
    "langchain.AnswerThunks, 4",
    "jaxrs.AsyncInvokerThunks, 9"
  })
  void everyCallbackMethodHasBothForms(String wrapper, int count) throws Exception {
    List<Method> forms =
        Stream.of(Class.forName("dev.thunkify.libraries." + wrapper).getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .filter(method -> !Set.of("wrap", "unwrap", "toString").contains(method.getName()))
            .toList();

    assertThat(forms.stream().filter(form -> form.getReturnType() == Thunk.class).toList())
        .hasSize(count);
    assertThat(forms).hasSize(2 * count);
  }
}

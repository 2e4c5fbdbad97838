package example;

import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

@Thunkify(of = AsynchronousFileChannel.class)
final class Main {
  public static void main(String[] args) throws Exception {
    Path path = Files.writeString(Files.createTempFile("greeting", ".txt"), "Hello, thunks");
    try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(path)) {
      AsynchronousFileChannelThunks file = AsynchronousFileChannelThunks.wrap(channel);
      ByteBuffer buffer = ByteBuffer.allocate(100);

      Thunk<Integer> read = file.read(buffer, 0); // nothing is read yet
      int count = read.await(); // reads, and waits for the callback

      System.out.println(new String(buffer.array(), 0, count));
    } finally {
      Files.delete(path);
    }
  }
}

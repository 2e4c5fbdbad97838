@Thunkify(of = Client.class, cancel = "abort", skip = "ping")
@Thunkify(of = Client.class, name = "Pinger", only = "ping")
@Thunkify(of = Registry.class, adapters = Adapters.class)
@Thunkify(of = AsynchronousFileChannel.class, name = "Channel")
package released.app;

import dev.thunkify.Thunkify;
import java.nio.channels.AsynchronousFileChannel;
import released.library.Client;
import released.library.Registry;

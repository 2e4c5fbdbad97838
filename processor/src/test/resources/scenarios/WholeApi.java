package scenarios;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import good.deep.Database;
import good.deep.DatabaseThunks;
import good.deep.Database_SessionThunks;
import good.deep.Database_TableThunks;
import good.deep.Family;
import good.deep.Family_ArchiveThunks;
import good.deep.Family_FolderThunks;
import good.deep.Family_NodeThunks;
import good.deep.Family_OpenerThunks;
import good.deep.Foreign;
import good.deep.Foreign_CallThunks;
import good.deep.Foreign_PoolThunks;
import good.deep.Foreign_ReplyThunks;
import good.deep.HttpView;
import good.deep.PlainCall;
import java.io.Closeable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Deep wrappers, and results that are released. */
public final class WholeApi {
  private final Recorder api = new Recorder();
  private final DatabaseThunks database = DatabaseThunks.wrap(api.as(Database.class));
  private final List<String> trail = new ArrayList<>();

  /** An object that writes each call into the trail. */
  private <T> T logging(String name, Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, called, given) -> {
              trail.add(name + "." + called.getName());
              return null;
            }));
  }

  private Database.Session session(String name) {
    return logging(name, Database.Session.class);
  }

  public void aResultComesInItsWrapperAndIsTheCallersToClose() throws Exception {
    CompletableFuture<Database_SessionThunks> run = database.connect("a").start();
    api.<Callback<Database.Session>>argument(1).succeed(session("a"));

    CompletableFuture<Database_TableThunks<String>> table =
        run.getNow(null).table(String.class).start();

    assertThat(table.isDone()).isFalse();
    assertThat(trail).containsExactly("a.table");
  }

  public void aLateResultIsReleasedAndReachesTheCallersOwnAction() {
    List<Database_SessionThunks> discarded = new ArrayList<>();
    database.connect("a").onDiscard(discarded::add).start().cancel(true);

    api.<Callback<Database.Session>>argument(1).succeed(session("late"));

    assertThat(trail).containsExactly("late.close");
    assertThat(discarded.size()).isEqualTo(1);
  }

  public void aResultThatIsReportedTwiceIsNotReleasedWhileInUse() {
    CompletableFuture<Database_SessionThunks> run = database.connect("a").start();
    Database.Session session = session("first");
    Callback<Database.Session> callback = api.argument(1);

    callback.succeed(session);
    callback.succeed(session);
    callback.succeed(session("second"));

    assertThat(run.isDone()).isTrue();
    assertThat(trail).containsExactly("second.close");
  }

  public void aNullResultStaysNullAndIsNotReleased() {
    CompletableFuture<Database_SessionThunks> run = database.connect("a").start();
    api.<Callback<Database.Session>>argument(1).succeed(null);
    Thread.UncaughtExceptionHandler before = Thread.currentThread().getUncaughtExceptionHandler();
    Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> trail.add(e.toString()));
    try {
      database.connect("b").start().cancel(true);
      api.<Callback<Database.Session>>argument(1).succeed(null);
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(before);
    }

    assertThat(run.isDone()).isTrue();
    assertThat(run.join()).isNull();
    assertThat(database.current()).isNull();
    assertThat(trail).isEmpty();
  }

  public void itemsAreWrappedAndThoseThatAreLeftAreReleased() throws Exception {
    api.returned = (Closeable) () -> {};
    Consumer<Database.Session> listener;
    try (Cursor<Database_SessionThunks> sessions = database.sessions().open()) {
      listener = api.argument(0);
      listener.accept(session("taken"));
      listener.accept(session("left"));
      sessions.take().database();
    }
    listener.accept(session("late"));

    assertThat(trail).containsExactly("taken.database", "left.close", "late.close").inOrder();
  }

  public void aFluentMethodKeepsTheChain() {
    Recorder next = new Recorder();
    api.returned = next.as(Database.class);

    database.timeout(1).count().start();

    assertThat(next.method).isEqualTo("count");
  }

  public void nothingIsWrappedTwice() {
    api.returned = database;

    assertThat(database.timeout(1) == database).isTrue();
    assertThat(DatabaseThunks.wrap(database) == database).isTrue();
  }

  public void theLibraryGetsItsOwnObjectsBack() {
    Database.Session plain = session("a");
    Database_SessionThunks wrapped = Database_SessionThunks.wrap(plain);
    Database_SessionThunks[] several = {wrapped, null};

    database.commit(wrapped).start();
    assertThat(api.argument(0) == plain).isTrue();
    database.release(wrapped, null);
    assertThat(api.argument(0) == plain).isTrue();
    database.mark(wrapped);
    assertThat(api.argument(0) == plain).isTrue();
    database.releaseAll(several);
    assertThat(api.<Object[]>argument(0)[0] == plain).isTrue();
    assertThat(several[0] == wrapped).isTrue();
    HttpView.wrap(api.as(Foreign.Http.class)).database(wrapped);
    assertThat(api.argument(0) == plain).isTrue();
  }

  public void anArgumentThatMayComeBackAsTheWrappersTypeIsLeftAsItIs() {
    Database_SessionThunks wrapped = Database_SessionThunks.wrap(session("a"));

    database.touch(wrapped);

    assertThat(api.argument(0) == wrapped).isTrue();
  }

  public void aWrapperThatIsNotDeepIsUnwrappedToo() {
    Family.Opener plain = logging("a", Family.Opener.class);

    assertThat(dev.thunkify.wiring.Deep.<Object>unwrap(Family_OpenerThunks.wrap(plain)) == plain)
        .isTrue();
  }

  public void aViewGainsTheMethodsThatLeadToOtherViews() {
    Recorder call = new Recorder();
    Foreign.Reply reply = logging("reply", Foreign.Reply.class);
    api.returned = call.as(Foreign.Call.class);

    CompletableFuture<Foreign_ReplyThunks> run =
        HttpView.of(api.as(Foreign.Http.class)).newCall("url").enqueue().start();
    call.<Callback<Foreign.Reply>>argument(0).succeed(reply);

    assertThat(run.getNow(null).unwrap() == reply).isTrue();
    assertThat(trail).isEmpty();
  }

  public void aResultIsReleasedBehindItsViewAndWithoutOne() {
    Foreign.Call call = api.as(Foreign.Call.class);

    Foreign_CallThunks.wrap(call).enqueue().start().cancel(true);
    api.<Callback<Foreign.Reply>>argument(0).succeed(logging("deep", Foreign.Reply.class));
    PlainCall.wrap(call).enqueue().start().cancel(true);
    api.<Callback<Foreign.Reply>>argument(0).succeed(logging("plain", Foreign.Reply.class));

    assertThat(trail).containsExactly("deep.close", "plain.close").inOrder();
  }

  @SuppressWarnings("unchecked")
  public void aReleaseThatIsAThunkIsStarted() {
    class Lease implements Foreign.Lease, Comparable<Lease> {
      @Override
      public Thunk<Void> release() {
        return Thunk.create(callback -> trail.add("released"));
      }

      @Override
      public int compareTo(Lease other) {
        return 0;
      }
    }
    Foreign.Pool<Lease> pool = api.as(Foreign.Pool.class);

    Foreign_PoolThunks.wrap(pool).take().start().cancel(true);
    api.<Callback<Lease>>argument(0).succeed(new Lease());

    assertThat(trail).containsExactly("released");
  }

  @SuppressWarnings("unchecked")
  public void aWrapperServesAsItsParentsAndKeepsItsOwnCancel() {
    Family.Folder<String> plain = api.as(Family.Folder.class);
    Family_NodeThunks<String> node = Family_FolderThunks.wrap(plain);

    CompletableFuture<Family_NodeThunks.PageResult> page = node.page().start();
    api.<Family.Page>argument(0).done("text", 2, null);
    node.page().start().cancel(true);

    assertThat(page.getNow(null).total()).isEqualTo(2);
    assertThat(api.method).isEqualTo("stop");
    api.returned = plain;
    assertThat(node.copy() instanceof Family_FolderThunks<?>).isTrue();
  }

  public void anInheritedFormKeepsItsParentsCancel() {
    Family_ArchiveThunks.wrap(api.as(Family.Archive.class)).value().start().cancel(true);

    assertThat(api.method).isEqualTo("stop");
  }

  public void anInheritedFormKeepsItsPlainResultAndStillReleasesIt() {
    Family_OpenerThunks opener = Family_ArchiveThunks.wrap(api.as(Family.Archive.class));

    opener.open().start().cancel(true);
    api.<Callback<Database.Session>>argument(0).succeed(session("late"));

    assertThat(trail).containsExactly("late.close");
  }
}

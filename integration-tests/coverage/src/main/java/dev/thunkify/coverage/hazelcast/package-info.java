/** Hazelcast. */
@Thunkify(
    of = IMap.class,
    events = {"addEntryListener", "addLocalEntryListener", "addPartitionLostListener"},
    skip = {"aggregate", "getQueryCache"})
@Thunkify.Shape(
    of = EntryListener.class,
    item = {"entryAdded", "entryUpdated", "entryRemoved"})
@Thunkify(of = ITopic.class, events = "addMessageListener")
@Thunkify(of = IQueue.class, events = "addItemListener")
@Thunkify.Shape(
    of = ItemListener.class,
    item = {"itemAdded", "itemRemoved"})
@Thunkify(of = Cluster.class, events = "addMembershipListener")
@Thunkify.Shape(
    of = MembershipListener.class,
    item = {"memberAdded", "memberRemoved"})
@Thunkify(of = LifecycleService.class, events = "addLifecycleListener")
@Thunkify(
    of = IExecutorService.class,
    only = {
      "submit",
      "submitToKeyOwner",
      "submitToMember",
      "submitToMembers",
      "submitToAllMembers"
    })
@Thunkify.Shape(of = MultiExecutionCallback.class, success = "onComplete")
@NullMarked
package dev.thunkify.coverage.hazelcast;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import com.hazelcast.map.IMap;
import com.hazelcast.topic.ITopic;
import com.hazelcast.collection.IQueue;
import com.hazelcast.collection.ItemListener;
import com.hazelcast.cluster.Cluster;
import com.hazelcast.cluster.MembershipListener;
import com.hazelcast.core.LifecycleService;
import com.hazelcast.core.IExecutorService;
import com.hazelcast.core.MultiExecutionCallback;
import com.hazelcast.core.EntryListener;

/** Elasticsearch's low-level REST client. */
@Thunkify(of = RestClient.class)
@NullMarked
package dev.thunkify.coverage.elasticsearch;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import org.elasticsearch.client.RestClient;

package org.troupe;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** What a run measured, under the keys of {@code troupe run --format json}. Immutable. */
public final class Result {
  private final JsonNode root;

  Result(String json) {
    try {
      root = new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The share of the requests that a router's store answered. */
  public double hitRatio() {
    return number("hit_ratio");
  }

  /** The share of the requested payload that a router's store answered. */
  public double byteHitRatio() {
    return number("byte_hit_ratio");
  }

  /** The requests for a name that had never been asked for before. */
  public long firstRequests() {
    return (long) number("first_requests");
  }

  /** The objects of which every segment arrived. */
  public long completedObjects() {
    return (long) number("objects", "completed");
  }

  /** The mean time from an object's request to its last segment, in milliseconds. */
  public double downloadMs() {
    return number("objects", "download_ms", "mean");
  }

  /** The payload that all consumers received, in Mbit/s. */
  public double goodputMbps() {
    return number("goodput_mbps");
  }

  /** The mean time that a consumer waited, in milliseconds. */
  public double latencyMs() {
    return number("latency_ms", "mean");
  }

  /**
   * Any number, by the keys that lead to it, as in {@code number("routers", "R3", "hits")}. A
   * list's keys are "0", "1" and so on. A mean over nothing is NaN.
   *
   * @throws IllegalArgumentException if there is no number there
   */
  public double number(String... keys) {
    JsonNode value = find(keys);
    if (!value.isNumber() && !value.isNull()) {
      throw new IllegalArgumentException(String.join(".", keys) + " is not a number");
    }
    return value.asDouble(Double.NaN);
  }

  /**
   * The part that these keys lead to, as JSON; with none, the whole result.
   *
   * @throws IllegalArgumentException if there is no such part
   */
  public String json(String... keys) {
    return find(keys).toString();
  }

  private JsonNode find(String... keys) {
    JsonNode value = root;
    for (String key : keys) {
      boolean indexed = value.isArray() && key.matches("[0-9]{1,9}");
      value = indexed ? value.path(Integer.parseInt(key)) : value.path(key);
    }
    if (value.isMissingNode()) {
      throw new IllegalArgumentException("the result has no " + String.join(".", keys));
    }
    return value;
  }
}

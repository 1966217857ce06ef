package dev.trueshape.benchmarks.contenders;

import com.alibaba.fastjson2.JSON;
import dev.trueshape.benchmarks.model.Order;

/** fastjson2, which only parses. It keeps the reader that it generates for each type. */
public final class Fastjson {
  private Fastjson() {}

  /** Reads an order. */
  public static Object order(byte[] json) {
    return JSON.parseObject(json, Order.class);
  }

  /** Reads an array of orders. */
  public static Object orders(byte[] json) {
    return JSON.parseArray(json, Order.class);
  }
}

package com.example.shop;

import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Repository;

/** Stands for a database, which is down for one address. */
@Repository
public class Customers {
  private final AtomicInteger lookups = new AtomicInteger();

  public boolean has(String email) {
    lookups.incrementAndGet();
    if (email.startsWith("down@")) {
      throw new IllegalStateException("No connection");
    }
    return email.startsWith("taken@");
  }

  int takeLookups() {
    return lookups.getAndSet(0);
  }
}

package dev.trueshape.examples.service;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The application. */
@SpringBootApplication(proxyBeanMethods = false)
public final class Shelter {
  Shelter() {}

  /** Serves until it is stopped, on port 8080 unless given {@code --server.port=...}. */
  public static void main(String[] args) {
    SpringApplication.run(Shelter.class, args);
  }
}

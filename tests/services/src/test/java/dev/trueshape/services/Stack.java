package dev.trueshape.services;

import org.springframework.boot.WebApplicationType;

/** Spring's two web stacks, which must give the same answers. */
enum Stack {
  MVC(WebApplicationType.SERVLET),
  WEBFLUX(WebApplicationType.REACTIVE);

  final WebApplicationType type;

  Stack(WebApplicationType type) {
    this.type = type;
  }
}

package com.example.application;

import com.example.library.Address;
import com.example.library.Page;
import com.example.library.Point;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;

@Validated
public record Route(Page<Stop> stops) {
  @Untagged
  public sealed interface Stop {}

  @Brand
  public record AtAddress(Address address) implements Stop {}

  @Brand
  public record AtPoint(Point point) implements Stop {}
}

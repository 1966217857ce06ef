package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of {@code citm_catalog.json}: a concert hall's events and prices. */
@Validated
public record Catalog(
    Map<String, String> areaNames,
    Map<String, String> audienceSubCategoryNames,
    Map<String, String> blockNames,
    Map<String, Event> events,
    List<Performance> performances,
    Map<String, String> seatCategoryNames,
    Map<String, String> subTopicNames,
    Map<String, String> subjectNames,
    Map<String, String> topicNames,
    Map<String, List<Long>> topicSubTopics,
    Map<String, String> venueNames) {
  /** What is played. */
  @Validated
  public record Event(
      @Nullable String description,
      long id,
      @Nullable String logo,
      String name,
      List<Long> subTopicIds,
      @Nullable String subjectCode,
      @Nullable String subtitle,
      List<Long> topicIds) {}

  /** When it is played. */
  @Validated
  public record Performance(
      long eventId,
      long id,
      @Nullable String logo,
      @Nullable String name,
      List<Price> prices,
      List<SeatCategory> seatCategories,
      @Nullable String seatMapImage,
      long start,
      String venueCode) {}

  /** What a seat costs. */
  @Validated
  public record Price(long amount, long audienceSubCategoryId, long seatCategoryId) {}

  /** Seats of one price. */
  @Validated
  public record SeatCategory(List<Area> areas, long seatCategoryId) {}

  /** A part of the hall. */
  @Validated
  public record Area(long areaId, List<Long> blockIds) {}
}

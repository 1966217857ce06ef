package dev.trueshape.examples.geojson;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private static List<String> violations(String json) {
    return GeoJsonValidator.INSTANCE.validateJson(json.replace('\'', '"')).violations().stream()
        .map(violation -> violation.field() + ":" + violation.code())
        .toList();
  }

  private static GeoJson read(String json) {
    return GeoJsonValidator.INSTANCE.validateJson(json.replace('\'', '"')).orElseThrow();
  }

  @Test
  void aRingIsClosedInEveryDimension() {
    String polygon = "{'type':'Polygon','coordinates':[[[0,0,5],[1,0],[1,1],%s]]}";
    assertThat(violations(polygon.replace("%s", "[0.0,-0.0,5]"))).isEmpty();
    assertThat(violations(polygon.replace("%s", "[0,1,5]")))
        .containsExactly("coordinates[0]:open_ring");
    assertThat(violations(polygon.replace("%s", "[0,0,6]")))
        .containsExactly("coordinates[0]:open_ring");
  }

  @Test
  void ringsAndLinesHaveEnoughPositions() {
    assertThat(violations("{'type':'MultiPolygon','coordinates':[[[[0,0],[1,1],[0,0]]],[[]]]}"))
        .containsExactly("coordinates[0][0]:too_short", "coordinates[1][0]:too_short");
    assertThat(violations("{'type':'MultiLineString','coordinates':[[[0,0]]]}"))
        .containsExactly("coordinates[0]:too_short");
  }

  @Test
  void aPositionIsTwoOrMoreNumbers() {
    assertThat(
            violations("{'type':'MultiPoint','coordinates':[[1],[1,91],[1,2,null],[181,2,3,4]]}"))
        .containsExactly(
            "coordinates[0]:tuple_length",
            "coordinates[1][1]:too_large",
            "coordinates[2][2]:required")
        .inOrder();
  }

  @Test
  void aBoundingBoxHasTwoOrThreeDimensionsAndStandsUpright() {
    String point = "{'type':'Point','coordinates':[0,0],'bbox':%s}";
    assertThat(read(point.replace("%s", "[170,-1,-170,1]")).bbox())
        .hasValue(new BoundingBox.Flat(170, -1, -170, 1));
    assertThat(violations(point.replace("%s", "[0,0,0,0,0]"))).containsExactly("bbox:no_match");
    assertThat(violations(point.replace("%s", "[0,1,0,0]"))).containsExactly("bbox[3]:check");
    assertThat(violations(point.replace("%s", "[0,1,9,0,0,0]")))
        .containsExactly("bbox[4]:check", "bbox[5]:check");
    assertThat(violations(point.replace("%s", "null"))).containsExactly("bbox:required");
  }

  @Test
  void anIdIsAStringOrANumber() {
    String feature = "{'type':'Feature','geometry':null,'properties':null,'id':%s}";
    assertThat(((Feature) read(feature.replace("%s", "'7'"))).id())
        .hasValue(new Feature.Id.Name("7"));
    assertThat(((Feature) read(feature.replace("%s", "7.5"))).id())
        .hasValue(new Feature.Id.Serial(new BigDecimal("7.5")));
    assertThat(violations(feature.replace("%s", "[7]"))).containsExactly("id:no_match");
    assertThat(violations(feature.replace("%s", "null"))).containsExactly("id:required");
  }

  @Test
  void aFeatureStatesItsGeometryAndPropertiesEvenIfTheyAreNull() {
    assertThat(violations("{'type':'Feature'}"))
        .containsExactly("geometry:required", "properties:required");
  }

  @Test
  void aGeometryIsNeverAFeature() {
    assertThat(violations("{'type':'GeometryCollection','geometries':[{'type':'Feature'}]}"))
        .containsExactly("geometries[0].type:unknown_tag");
  }

  @Test
  void foreignMembersAreKeptAndWrittenBack() {
    GeoJson point = read("{'title':'Buoy','coordinates':[1,2],'type':'Point'}");
    assertThat(point.foreignMembers()).containsExactly("title", "Buoy");
    assertThat(GeoJsonValidator.INSTANCE.toJson(point))
        .isEqualTo("{\"type\":\"Point\",\"coordinates\":[1.0,2.0],\"title\":\"Buoy\"}");
  }
}

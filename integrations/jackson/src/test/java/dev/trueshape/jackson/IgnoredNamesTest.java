package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.ObjectMapper;

/** What lists of names, mix-ins and a mapper's settings hide of a validated type. */
class IgnoredNamesTest {
  private static final Login ANN = new Login("ann", Optional.of("s3cret"));
  private static final String WHOLE = "{\"user_name\":\"ann\",\"token\":\"s3cret\"}";
  private static final String PUBLIC = "{\"user_name\":\"ann\"}";

  @Validated(naming = Naming.SNAKE_CASE)
  record Login(@NotBlank String userName, Optional<String> token) {}

  @Validated
  record Session(Login login) {}

  record Ignoring(@JsonIgnoreProperties("token") Login login) {}

  record Including(@JsonIncludeProperties("userName") Login login) {}

  record IgnoringItems(@JsonIgnoreProperties("token") List<Login> logins) {}

  record IgnoringInTuple(@JsonIgnoreProperties("y") Model.Point point) {}

  interface HidesToken {
    @JsonIgnore
    Optional<String> token();
  }

  @JsonIgnoreProperties("token")
  interface ListsToken {}

  @Test
  void propertyOfABeanHidesNamesInBothDirections() throws Exception {
    assertThat(Mappers.JSON.writeValueAsString(new Ignoring(ANN)))
        .isEqualTo("{\"login\":" + PUBLIC + "}");
    assertThat(Mappers.JSON.writeValueAsString(new Including(ANN)))
        .isEqualTo("{\"login\":" + PUBLIC + "}");
    assertThat(Mappers.JSON.readValue("{\"login\":" + WHOLE + "}", Ignoring.class).login().token())
        .isEmpty();
    assertThat(Mappers.JSON.readValue("{\"login\":" + WHOLE + "}", Including.class).login().token())
        .isEmpty();
    assertThat(Mappers.JSON.writeValueAsString(ANN)).isEqualTo(WHOLE);
  }

  @Test
  void namesReachTheItemsOfAContainer() throws Exception {
    assertThat(Mappers.JSON.writeValueAsString(new IgnoringItems(List.of(ANN))))
        .isEqualTo("{\"logins\":[" + PUBLIC + "]}");
    assertThat(Mappers.JSON.readValue("{\"logins\":[" + WHOLE + "]}", IgnoringItems.class).logins())
        .containsExactly(new Login("ann", Optional.empty()));
    assertThat(
            Mappers.faults(
                () -> Mappers.JSON.readValue("{\"logins\":[{},{}]}", IgnoringItems.class)))
        .containsExactly("/logins/0/user_name required", "/logins/1/user_name required");
  }

  static Stream<ObjectMapper> hidingMappers() {
    return Stream.of(
        Mappers.builder().addMixIn(Login.class, HidesToken.class).build(),
        Mappers.builder().addMixIn(Login.class, ListsToken.class).build(),
        Mappers.builder()
            .withConfigOverride(
                Login.class,
                each -> each.setIgnorals(JsonIgnoreProperties.Value.forIgnoredProperties("token")))
            .build());
  }

  @ParameterizedTest
  @MethodSource("hidingMappers")
  void mapperHidesAComponentAtAnyDepth(ObjectMapper mapper) throws Exception {
    assertThat(mapper.writeValueAsString(ANN)).isEqualTo(PUBLIC);
    assertThat(mapper.writeValueAsString(new Model.Page<>(List.of(new Session(ANN)), 1)))
        .isEqualTo("{\"items\":[{\"login\":" + PUBLIC + "}],\"page_number\":1}");
    assertThat(mapper.readValue(WHOLE, Login.class).token()).isEmpty();
    assertThat(mapper.readValue("[" + WHOLE + "]", Login[].class)[0].token()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("hidingMappers")
  void keyThatCannotBeKeptFromItsValidatorFailsLoudly(ObjectMapper mapper) throws Exception {
    assertThat(Mappers.refusal(() -> mapper.readValue("{\"login\":" + WHOLE + "}", Session.class)))
        .contains("Login.token from being read");
  }

  @Test
  void partOfATupleCannotBeHidden() throws Exception {
    IgnoringInTuple bean = new IgnoringInTuple(new Model.Point(1, 2));
    assertThat(Mappers.refusal(() -> Mappers.JSON.writeValueAsString(bean))).contains("Point.y");
    assertThat(
            Mappers.refusal(
                () -> Mappers.JSON.readValue("{\"point\":[1,2]}", IgnoringInTuple.class)))
        .contains("Point.y");
  }

  @Test
  void hiddenComponentIsStillChecked() throws Exception {
    assertThat(
            Mappers.faults(
                () ->
                    Mappers.JSON.writeValueAsString(
                        new Ignoring(new Login(" ", Optional.empty())))))
        .containsExactly("/login/user_name blank");
  }
}

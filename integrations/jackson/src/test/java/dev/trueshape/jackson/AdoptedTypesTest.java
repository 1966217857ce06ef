package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/**
 * Types with {@code jackson = true}, beside the mapper that had them before, and under what it
 * hides.
 */
class AdoptedTypesTest {
  @Validated(jackson = true, nullableByDefault = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(
      @JsonSubTypes.Type(
          value = Account.User.class,
          names = {"user", "person"}))
  sealed interface Account {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record User(@NotBlank String name, String role, Tags tags) implements Account {
      public String getInitial() {
        return name.substring(0, 1);
      }
    }
  }

  @Validated(jackson = true, nullableByDefault = true)
  record Tags(@JsonAnySetter @JsonIgnore Map<String, Object> all) {
    @JsonAnyGetter
    public Map<String, Object> others() {
      return all;
    }
  }

  record Bean(Account account) {}

  private static final Account.User ADA = new Account.User("Ada", null, null);

  @Test
  void theyAreReadAndWrittenAsWithoutTheModule() throws Exception {
    String json = "{\"account\":{\"person\":{\"name\":\"Ada\",\"tags\":{\"a\":1}}}}";
    ObjectMapper plain = new JsonMapper();
    Bean bean = plain.readValue(json, Bean.class);
    assertThat(Mappers.JSON.readValue(json, Bean.class)).isEqualTo(bean);
    assertThat(Mappers.JSON.writeValueAsString(bean)).isEqualTo(plain.writeValueAsString(bean));
    assertThat(
            Mappers.faults(() -> Mappers.JSON.readValue("{\"account\":{\"user\":{}}}", Bean.class)))
        .containsExactly("/account/user/name required");
  }

  interface Anonymous {
    @JsonIgnore
    String getInitial();

    @JsonIgnore
    String role();
  }

  record WithoutInitial(@JsonIgnoreProperties("initial") Account account) {}

  @Test
  void aDerivedPropertyThatTheMapperHidesStaysHidden() throws Exception {
    ObjectMapper mapper = Mappers.builder().addMixIn(Account.User.class, Anonymous.class).build();
    assertThat(mapper.writeValueAsString(ADA)).isEqualTo("{\"user\":{\"name\":\"Ada\"}}");
    assertThat(Mappers.JSON.writeValueAsString(new WithoutInitial(ADA)))
        .isEqualTo("{\"account\":{\"user\":{\"name\":\"Ada\"}}}");
    assertThat(
            mapper.readValue("{\"person\":{\"name\":\"Ada\",\"role\":\"admin\"}}", Account.class))
        .isEqualTo(ADA);
  }
}

package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Service.errors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Stack.class)
class ProtocolsTest {
  private final Service service;

  ProtocolsTest(Stack stack) {
    service = Service.plain(stack);
  }

  @Test
  void aBodyIsReadAndWrittenBack() throws Exception {
    assertThat(service.post("/events", Events.VALID).body())
        .isEqualTo(
            """
            {"id":"7","at":1700000000,"type":"paid","data":{"cents":5},"page":2,"size":20,"state":"in-progress","level":1,\
            "where":{"all":[{"term":{"field":"a"}},{"none":{}},{"slice":{"page":1,"size":20,"term":{"field":"b"}}}]},\
            "to":["a"],"calls":[{"id":1,"method":"a"},{"method":"b"}],"note":"none"}""");
    assertThat(
            errors(
                service.post(
                    "/events",
                    Events.VALID.replace("\"7\"", "\"0\"").replace("\"b\"}}", "\"\"}}"))))
        .containsExactly("/id too_small", "/where/all/2/slice/term/field blank");
  }

  @Test
  void theKeysOfPartsAreParametersAndSpellingsAreOurs() throws Exception {
    assertThat(service.get("/events?id=7&at=60&page=2&day=1/2/30&level=2&utm=x").body())
        .isEqualTo(
            "Query[after=Envelope[id=7, at=1970-01-01T00:01:00Z], paging=Optional[Paging[page=2, size=20]], day=Optional[2030-02-01], level=HIGH]");
    assertThat(service.get("/events?id=7&at=60&page=&size=").body())
        .contains("paging=Optional.empty");
    assertThat(errors(service.get("/events?id=0&size=5&level=3")))
        .containsExactly("id too_small", "at required", "page required", "level not_allowed");
  }

  @Test
  void aParameterChoosesAFlattenedUnion() throws Exception {
    assertThat(service.get("/sorted?by=distance&from=3").body())
        .isEqualTo("Sorted[order=ByDistance[from=3]]");
    assertThat(errors(service.get("/sorted?by=luck"))).containsExactly("by unknown_tag");
  }
}

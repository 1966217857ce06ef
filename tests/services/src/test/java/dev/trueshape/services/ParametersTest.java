package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Service.errors;
import static dev.trueshape.services.Service.problem;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Stack.class)
class ParametersTest {
  private final Service service;

  ParametersTest(Stack stack) {
    service = Service.plain(stack);
  }

  @Test
  void queryObjectHasItsKeysAndDefaults() throws Exception {
    assertThat(service.get("/search?text=tea&utm=x").body())
        .isEqualTo(
            "Search[text=tea, pageSize=20, tags=[], sort=Optional.empty, since=Optional.empty, price=Optional.empty]");
    assertThat(
            service
                .get(
                    "/search?text=a,b&page_size=5&tags=x&tags=y&sort=new&since=2030-01-31&price.from=1&price.to=2")
                .body())
        .isEqualTo(
            "Search[text=a,b, pageSize=5, tags=[Slug[value=x], Slug[value=y]], sort=Optional[NEWEST], since=Optional[2030-01-31], price=Optional[Range[from=1, to=2]]]");
  }

  @Test
  void whatSpringUnderstoodIsStillUnderstood() throws Exception {
    String ours =
        service.get("/search?text=a&page_size=5&tags=x&tags=y&sort=new&since=2030-01-31").body();
    assertThat(ours).contains("pageSize=5");
    assertThat(
            service.get("/search?text=a&pageSize=5&tags=x,y&sort=NEWEST&since=31.01.2030").body())
        .isEqualTo(ours);
    assertThat(
            service
                .get(
                    "/search?pageSize=5&tags%5B1%5D=y&tags%5B0%5D=x&sort=new&since=31.01.2030",
                    "text", "a")
                .body())
        .isEqualTo(ours);
  }

  @Test
  void everyViolationNamesItsParameter() throws Exception {
    HttpResponse<String> response =
        service.get("/search?page_size=1.5&tags=ok,NO&sort=up&since=x&price.from=-1");
    assertThat(errors(response))
        .containsExactly(
            "text required",
            "page_size type",
            "tags pattern",
            "sort not_allowed",
            "since format",
            "price.from too_small",
            "price.to required");
    assertThat(problem(400, response).findValuesAsString("pointer")).contains("/tags/1");
  }

  @Test
  void formWithAPathVariableACheckboxAndAMap() throws Exception {
    String form = "application/x-www-form-urlencoded";
    assertThat(
            service
                .post("/users/7/consent", form, "_agreed=on&scores%5Ba%5D=1".getBytes(UTF_8))
                .body())
        .isEqualTo("Consent[user=UserId[value=7], agreed=false, scores={a=1}]");
    assertThat(
            service.post("/users/7/consent", form, "_agreed=on&agreed=on".getBytes(UTF_8)).body())
        .contains("agreed=true");
    assertThat(errors(service.post("/users/0/consent", form, "scores%5Ba%5D=-1".getBytes(UTF_8))))
        .containsExactly("user too_small", "agreed required", "scores.a too_small");
  }

  @Test
  void handlerThatTakesTheErrorsGetsNoValue() throws Exception {
    assertThat(service.get("/form?from=1&to=2").body()).isEqualTo("Range[from=1, to=2] []");
    assertThat(service.get("/form?from=-1").body()).isEqualTo("null [from=-1, to=null]");
  }

  @Test
  void validatedRecordInsideAPlainQueryObject() throws Exception {
    assertThat(service.get("/filter?price.from=1&price.to=2").statusCode()).isEqualTo(200);
    assertThat(errors(service.get("/filter?price.from=-1&price.to=-2")))
        .containsExactly("price.from too_small", "price.to too_small");
  }

  @Test
  void brandsInThePathTheQueryAHeaderAndACookie() throws Exception {
    assertThat(service.get("/users/7").body())
        .isEqualTo("UserId[value=7] null Optional.empty null");
    assertThat(service.get("/users/7?tag=a,b", "X-Team", "red", "Cookie", "theme=dark").body())
        .isEqualTo(
            "UserId[value=7] [Slug[value=a], Slug[value=b]] Optional[Slug[value=red]] Slug[value=dark]");
    assertThat(
            errors(service.get("/users/0?tag=A&tag=b&tag=C", "X-Team", "RED", "Cookie", "theme=1")))
        .containsExactly(
            "id too_small", "tag pattern", "tag pattern", "X-Team pattern", "theme pattern");
    assertThat(errors(service.get("/users/x"))).containsExactly("id type");
  }

  @Test
  void matrixVariableAndSpringsOwnRenaming() throws Exception {
    assertThat(service.get("/cells/a;owner=1?n=2").body())
        .isEqualTo("UserId[value=1] Window[count=2]");
    assertThat(errors(service.get("/cells/a;owner=0?n=0")))
        .containsExactly("owner too_small", "count too_small");
  }

  @Test
  void applicationsOwnParsingComesFirstAndIsChecked() throws Exception {
    assertThat(service.get("/tickets/T5?at=1,2").body())
        .isEqualTo("Ticket[number=5] Optional[Point[x=1, y=2]]");
    assertThat(errors(service.get("/tickets/T0?at=1,x")))
        .containsExactly("ticket too_small", "at type");
  }
}

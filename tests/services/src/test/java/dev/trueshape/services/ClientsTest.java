package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Model.TOM;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.jackson.ViolationException;
import dev.trueshape.services.Model.Cat;
import java.net.http.HttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.restclient.RestTemplateBuilder;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import tools.jackson.databind.json.JsonMapper;

/** Clients from Spring Boot's builders, which call the service itself, and a test's stand-in. */
class ClientsTest {
  private final Service service = Service.plain(Stack.MVC);

  interface Shelter {
    @GetExchange("/out/raw")
    Cat raw(@RequestParam String type);
  }

  private static void assertRefused(org.junit.jupiter.api.function.Executable call) {
    Throwable cause =
        NestedExceptionUtils.getMostSpecificCause(assertThrows(RuntimeException.class, call));
    assertThat(((ViolationException) cause).violations()).hasSize(2);
  }

  private RestClient restClient() {
    return service
        .context
        .getBean(RestClient.Builder.class)
        .requestFactory(
            new JdkClientHttpRequestFactory(
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()))
        .baseUrl(service.url(""))
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/yaml", "application/cbor"})
  @SuppressWarnings({"deprecation", "removal"}) // Many services still have a RestTemplate.
  void restClientTemplateAndHttpInterface(String type) {
    assertRefused(() -> restClient().get().uri("/out/raw?type=" + type).retrieve().body(Cat.class));
    RestTemplate template = service.context.getBean(RestTemplateBuilder.class).build();
    assertRefused(() -> template.getForObject(service.url("/out/raw?type=" + type), Cat.class));
    Shelter shelter =
        HttpServiceProxyFactory.builderFor(RestClientAdapter.create(restClient()))
            .build()
            .createClient(Shelter.class);
    assertRefused(() -> shelter.raw(type));
  }

  @Test
  void restClientSendsOnlyWhatIsValid() {
    assertThat(
            restClient()
                .post()
                .uri("/pet")
                .contentType(MediaType.APPLICATION_JSON)
                .body(TOM)
                .retrieve()
                .body(String.class))
        .isEqualTo(TOM.toString());
    assertRefused(
        () -> restClient().post().uri("/pet").body(new Cat(" ", -1)).retrieve().body(String.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/cbor"})
  void webClient(String type) {
    WebClient client =
        service.context.getBean(WebClient.Builder.class).baseUrl(service.url("")).build();
    assertRefused(
        () -> client.get().uri("/out/raw?type=" + type).retrieve().bodyToMono(Cat.class).block());
  }

  @Test
  void standaloneSetupChecksBodiesOnceItHasTheModule() throws Exception {
    JsonMapper mapper = JsonMapper.builder().addModule(new TrueshapeModule()).build();
    MockMvc mvc =
        MockMvcBuilders.standaloneSetup(new Bodies())
            .setMessageConverters(new JacksonJsonHttpMessageConverter(mapper))
            .build();
    var request =
        MockMvcRequestBuilders.post("/cat")
            .contentType(MediaType.APPLICATION_JSON)
            .content(BAD_CAT);
    assertThat(mvc.perform(request).andReturn().getResponse().getStatus()).isEqualTo(400);
  }
}

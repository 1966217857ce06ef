package dev.trueshape.services;

import dev.trueshape.services.Model.Account;
import dev.trueshape.services.Model.Pet;
import dev.trueshape.services.Model.Range;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What only WebFlux has. */
@RestController
class Streams {
  @PostMapping("/mono")
  Mono<String> mono(@Valid @RequestBody Mono<Pet> pet) {
    return pet.map(Pet::toString);
  }

  @PostMapping("/flux")
  Mono<String> flux(@RequestBody Flux<Pet> pets) {
    return pets.collectList().map(List::toString);
  }

  @PostMapping("/first")
  Mono<String> first(@RequestBody Flux<Pet> pets) {
    return pets.map(Pet::toString).next();
  }

  @GetMapping("/mono-search")
  Mono<String> search(Mono<Range> range) {
    return range.map(Range::toString);
  }

  @GetMapping("/accounts")
  Flux<Account> accounts() {
    return Flux.just(new Account("ann", "s3cret"), new Account("bob", "s3cret"));
  }

  @Bean
  RouterFunction<ServerResponse> routes() {
    return RouterFunctions.route()
        .POST(
            "/function",
            request -> request.bodyToMono(Pet.class).flatMap(ServerResponse.ok()::bodyValue))
        .build();
  }
}

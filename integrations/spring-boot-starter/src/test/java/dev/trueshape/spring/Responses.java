package dev.trueshape.spring;

import static dev.trueshape.spring.Model.TOM;

import dev.trueshape.spring.Model.Cat;
import dev.trueshape.spring.Model.Dog;
import dev.trueshape.spring.Model.Home;
import dev.trueshape.spring.Model.Page;
import dev.trueshape.spring.Model.Pet;
import dev.trueshape.spring.Model.Point;
import dev.trueshape.spring.Model.UserId;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** Each method returns a cat of the age asked for, which is invalid below zero. */
@RestController
@RequestMapping("/out")
class Responses {
  private final RestClient client;

  Responses(JsonMapper mapper) {
    client =
        RestClient.builder()
            .configureMessageConverters(
                converters ->
                    converters.withJsonConverter(new JacksonJsonHttpMessageConverter(mapper)))
            .build();
  }

  @GetMapping("/union")
  Pet union(int age) {
    return new Cat("Tom", age);
  }

  @GetMapping("/variant")
  Cat variant(int age) {
    return new Cat("Tom", age);
  }

  @GetMapping("/object")
  Object object(int age) {
    return union(age);
  }

  @GetMapping("/optional")
  Optional<Pet> optional(int age) {
    return Optional.of(union(age));
  }

  @GetMapping("/future")
  CompletableFuture<Pet> future(int age) {
    return CompletableFuture.completedFuture(union(age));
  }

  @GetMapping("/entity")
  ResponseEntity<Pet> entity(int age) {
    return ResponseEntity.ok(union(age));
  }

  @GetMapping("/list")
  List<Pet> list(int age, @RequestParam(defaultValue = "0") int after) {
    List<Pet> pets = new ArrayList<>(Collections.nCopies(after, TOM));
    pets.add(union(age));
    return pets;
  }

  @GetMapping("/untyped-list")
  ResponseEntity<?> untypedList(int age) {
    return ResponseEntity.ok(list(age, 0));
  }

  @GetMapping("/page")
  Page<Pet> page(int age) {
    return new Page<>(list(age, 0), 1);
  }

  @GetMapping("/map")
  Map<UserId, Pet> map(int age) {
    return Map.of(new UserId(1), union(age));
  }

  @GetMapping("/home")
  Home home(int age, @RequestParam(defaultValue = "0") int after) {
    return new Home("a", list(age, after));
  }

  @GetMapping("/dog")
  Pet dog() {
    return new Dog("R\u00e9x", Optional.of(new Point(1, 2)));
  }

  @GetMapping("/events")
  SseEmitter events() throws IOException {
    SseEmitter events = new SseEmitter();
    events.send(TOM);
    events.send(new Point(1, 2), MediaType.APPLICATION_JSON);
    events.complete();
    return events;
  }

  /** Asks this same server for a pet, and takes it for a cat. */
  @GetMapping("/upstream")
  Cat upstream(String path) {
    String server = ServletUriComponentsBuilder.fromCurrentContextPath().toUriString();
    return client.get().uri(server + "/out/" + path + "?age=3").retrieve().body(Cat.class);
  }
}

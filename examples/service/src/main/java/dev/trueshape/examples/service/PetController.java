package dev.trueshape.examples.service;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Keeps pets in memory. No method is called with one that is invalid. */
@RestController
class PetController {
  private final List<Pet> pets = new CopyOnWriteArrayList<>();

  @PostMapping("/pets")
  @ResponseStatus(HttpStatus.CREATED)
  Pet add(@RequestBody Pet pet) {
    pets.add(pet);
    return pet;
  }

  @PostMapping("/pets/batch")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void addAll(@RequestBody List<Pet> batch) {
    pets.addAll(batch);
  }

  @GetMapping("/pets")
  List<Pet> all() {
    return List.copyOf(pets);
  }

  @GetMapping(path = "/pets/schema", produces = "application/schema+json")
  String schema() {
    return PetValidator.INSTANCE.jsonSchema();
  }
}

package dev.trueshape.examples.service;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Keeps stays in memory. No method is called with an argument that is invalid. */
@RestController
@RequestMapping("/stays")
class StayController {
  private final Map<Long, Stay> stays = new ConcurrentSkipListMap<>();
  private final AtomicLong lastId = new AtomicLong();

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  Stay add(@RequestBody Stay stay) {
    long id = lastId.incrementAndGet();
    return stays.computeIfAbsent(id, absent -> stay.withId(new Stay.Id(id)));
  }

  @GetMapping
  List<Stay> find(Stay.Search search) {
    return stays.values().stream().filter(search::finds).limit(search.limit()).toList();
  }

  @PatchMapping("/{id}")
  ResponseEntity<Stay> change(@PathVariable Stay.Id id, @RequestBody Stay.Change change) {
    return ResponseEntity.ofNullable(
        stays.computeIfPresent(id.value(), (key, stay) -> stay.with(change)));
  }
}

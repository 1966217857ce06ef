package dev.trueshape.benchmarks.service;

import dev.trueshape.annotations.Validated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Answers a batch of postings with the same batch, once that is found valid. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Service {
  @Validated
  record Batch(List<@Valid Posting> postings) {}

  @Validated
  record Posting(
      UUID id,
      Instant created,
      LocalDate due,
      @Digits(integer = 9, fraction = 2) BigDecimal price,
      @Email String contact,
      @NotBlank String title,
      @Pattern(regexp = "[a-z0-9]+(-[a-z0-9]+)*") String slug) {}

  /** Starts the service. */
  public static void main(String[] arguments) {
    SpringApplication.run(Service.class, arguments);
  }

  /** Without the starter, {@code @Valid} is what has Hibernate Validator check the batch. */
  @PostMapping("/valid")
  Batch withValid(@RequestBody @Valid Batch batch) {
    return batch;
  }

  /** With the starter it is not needed. */
  @PostMapping("/bare")
  Batch bare(@RequestBody Batch batch) {
    return batch;
  }
}

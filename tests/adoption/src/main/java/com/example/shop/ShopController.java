package com.example.shop;

import com.example.shop.api.ApiResponse;
import com.example.shop.api.Audit;
import com.example.shop.api.CustomerId;
import com.example.shop.api.CustomerResponse;
import com.example.shop.api.OrderRequest;
import com.example.shop.api.OrderResponse;
import com.example.shop.api.OrderStatus;
import com.example.shop.api.Page;
import com.example.shop.api.Product;
import com.example.shop.api.SearchQuery;
import com.example.shop.api.SignUpRequest;
import com.example.shop.api.StatusChange;
import jakarta.validation.Valid;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
class ShopController {
  private static final Audit AUDIT =
      new Audit(Date.from(Instant.EPOCH), Instant.ofEpochMilli(1500), null);

  private final Customers customers;

  /** A bean that is not among the DTOs, and holds one. */
  public static class Batch {
    public @Valid SignUpRequest first;
  }

  @PostMapping("/customers")
  CustomerResponse signUp(@Valid @RequestBody SignUpRequest request) {
    return CustomerResponse.builder()
        .id(new CustomerId(new UUID(1, 2)))
        .firstName(request.firstName())
        .lastName(request.lastName())
        .passwordHash(request.password())
        .homeAddress(request.homeAddress())
        .preferences(request.preferences())
        .audit(AUDIT)
        .build();
  }

  @PostMapping("/batches")
  Map<String, Object> signUp(@Valid @RequestBody Batch batch) {
    return Map.of("created", List.of(signUp(batch.first)));
  }

  @GetMapping("/lookups")
  int lookups() {
    return customers.takeLookups();
  }

  @PostMapping("/products")
  Page<Product> save(@RequestBody List<@Valid Product> products) {
    products.removeIf(product -> !product.isActive());
    return new Page<>(
        products.stream().map(product -> product.withProductID(Long.MAX_VALUE)).toList(), 0, 2);
  }

  @PostMapping("/orders")
  ApiResponse<OrderResponse> order(@Valid @RequestBody OrderRequest request) {
    return new ApiResponse<>(
        true,
        OrderResponse.builder()
            .orderNumber(7)
            .status(OrderStatus.OPEN)
            .lines(request.lines())
            .payment(request.payment())
            .delivery(request.delivery())
            .discounts(request.discounts())
            .giftNote(Optional.ofNullable(request.giftNote()))
            .placedAt(LocalDateTime.of(2030, 1, 31, 9, 30))
            .build(),
        null);
  }

  @PostMapping("/status")
  ApiResponse<Void> change(@Valid @RequestBody StatusChange change) {
    return new ApiResponse<>(
        true, null, List.of(change, AUDIT, new Batch(), Date.from(Instant.EPOCH)));
  }

  @GetMapping("/search")
  SearchQuery search(@Valid SearchQuery query) {
    return query;
  }
}

package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.model.Customer;
import dev.trueshape.benchmarks.model.Line;
import dev.trueshape.benchmarks.model.Order;
import java.math.BigDecimal;
import java.util.List;

/** The orders that the workloads are made from. */
public final class Orders {
  /** How many constraints {@link #withErrors} breaks. */
  static final int ERRORS = 3;

  private Orders() {}

  /** Returns a valid order. */
  public static Order plain() {
    return order(
        new Customer(48_213_907, "Margaret Okafor", "margaret.okafor@example.com", "Manchester"),
        "Please leave the parcel with the neighbour at number 12.",
        line("KTL-20417", "Steel kettle, 1.7 litres", 1, "34.99"),
        line("MUG-00352", "Stoneware mug, dark blue", 6, "7.50"),
        line("TEA-11808", "Loose Assam tea, 500 g", 2, "12.25"),
        line("TRY-73001", "Oak serving tray", 1, "119.00"),
        line("SPN-00046", "Teaspoon, brushed finish", 12, "1.95"));
  }

  /** Returns an order whose free text has characters of two, three and four bytes. */
  static Order nonAscii() {
    return order(
        new Customer(48_213_907, "Małgorzata Żółć", "malgorzata.zolc@example.com", "Düsseldorf"),
        "Bitte beim Nachbarn in Nr. 12 abgeben. Schöne Grüße 🎁",
        line("KTL-20417", "Чайник, 1,7 л", 1, "34.99"),
        line("MUG-00352", "Tasse en grès, bleu foncé", 6, "7.50"),
        line("TEA-11808", "アッサム紅茶 500 g", 2, "12.25"),
        line("TRY-73001", "Bandeja de roble pequeña", 1, "119.00"),
        line("SPN-00046", "Teelöffel, gebürstet", 12, "1.95"));
  }

  /** Returns the plain order with a bad address, a quantity of zero and a blank code. */
  static Order withErrors() {
    Order good = plain();
    Customer customer = good.customer();
    Line[] lines = good.lines().toArray(new Line[0]);
    lines[1] = new Line(lines[1].sku(), lines[1].description(), 0, lines[1].unitPrice());
    lines[3] = new Line(" ", lines[3].description(), 1, lines[3].unitPrice());
    return order(
        new Customer(customer.id(), customer.name(), "margaret.example.com", customer.city()),
        good.note(),
        lines);
  }

  private static Order order(Customer customer, String note, Line... lines) {
    return new Order("ORD-20260412", Order.Status.PAID, customer, List.of(lines), false, note);
  }

  private static Line line(String sku, String description, int quantity, String price) {
    return new Line(sku, description, quantity, new BigDecimal(price));
  }
}

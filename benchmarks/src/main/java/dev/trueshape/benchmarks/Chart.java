package dev.trueshape.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Draws our time over each peer's, from the kept results, as a bar for each target. */
@SuppressWarnings("InlineFormatString") // The markup reads better apart from the arithmetic.
final class Chart {
  static final Path FILE = Path.of("docs", "performance.svg");

  private static final int LEFT = 330;
  private static final int UNIT = 220;
  private static final int ROW = 22;

  private static final String FRAME =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="820" height="%1$d" font-family="sans-serif" font-size="13">
      <rect width="100%%" height="100%%" fill="white"/>
      <text x="10" y="18">Our time over the peer's: shorter is faster. A tick is the target, and an orange bar misses it.</text>
      %2$s<line x1="%3$d" x2="%3$d" y1="28" y2="%1$d" stroke="gray" stroke-dasharray="3"/>
      </svg>
      """;

  private static final String BAR =
      """
      <g transform="translate(%d %d)"><text x="-8" y="13" text-anchor="end">%s</text>\
      <rect width="%.0f" height="16" fill="%s"/><rect x="%.0f" y="-2" width="2" height="20"/>\
      <text x="%.0f" y="13">%.2f</text></g>
      """;

  private Chart() {}

  static void draw() throws IOException {
    Map<String, Double> nanos = Results.read();
    StringBuilder bars = new StringBuilder();
    int y = 34;
    for (Target target : Target.AGAINST_PEERS) {
      Double ours = nanos.get(target.ours());
      Double other = nanos.get(target.other());
      if (ours != null && other != null) {
        double ratio = ours / other;
        bars.append(
            String.format(
                Locale.ROOT,
                BAR,
                LEFT,
                y,
                target.ours() + " / " + target.other(),
                UNIT * ratio,
                ratio <= target.ratio() ? "#3b7dd8" : "#e8892b",
                UNIT * target.ratio(),
                UNIT * Math.max(ratio, target.ratio()) + 8,
                ratio));
        y += ROW;
      }
    }
    Files.writeString(FILE, String.format(Locale.ROOT, FRAME, y + 6, bars, LEFT + UNIT));
  }
}

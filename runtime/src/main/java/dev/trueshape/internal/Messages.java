package dev.trueshape.internal;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Puts findings in words. Placeholders are filled in one pass, and nothing is evaluated. */
public final class Messages {
  private static final int MAX_BUNDLE_NESTING = 4;

  private final Finding finding;
  private final Locale locale;

  private Messages(Finding finding, Locale locale) {
    this.finding = finding;
    this.locale = locale;
  }

  /** Returns a finding's message in a language, or in English where there is no translation. */
  public static String render(Finding finding, Locale locale) {
    CustomMessage custom = finding.custom();
    Messages messages = new Messages(finding, locale);
    if (custom == null) {
      return messages.builtIn();
    }
    return custom.owner() == null ? custom.text() : messages.fill(custom.text(), custom, 0);
  }

  private String builtIn() {
    return fill(Bundles.builtIn(finding.key(), locale), null, 0);
  }

  private String fill(String template, @Nullable CustomMessage custom, int nesting) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      char c = template.charAt(at++);
      int close = c == '{' ? template.indexOf('}', at) : -1;
      String value = close < 0 ? null : resolve(template.substring(at, close), custom, nesting);
      if (value != null) {
        text.append(value);
        at = close + 1;
      } else if (c == '\\' && at < template.length() && "{}$\\".indexOf(template.charAt(at)) >= 0) {
        text.append(template.charAt(at++));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private @Nullable String resolve(String name, @Nullable CustomMessage custom, int nesting) {
    Object value = custom == null ? null : custom.attributes().get(name);
    if (value == null) {
      value = finding.params().get(name);
    }
    if (value != null) {
      return show(value);
    }
    Class<?> owner = custom == null ? null : custom.owner();
    if (owner == null || nesting == MAX_BUNDLE_NESTING) {
      return null;
    }
    String template = Bundles.users(name, locale, owner);
    if (template != null) {
      return fill(template, custom, nesting + 1);
    }
    boolean standard =
        name.startsWith("jakarta.validation.") || name.startsWith("javax.validation.");
    return standard ? builtIn() : null;
  }

  private static String show(Object value) {
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(", ");
      for (Object item : list) {
        items.add(item instanceof String text ? '"' + text + '"' : show(item));
      }
      return items.toString();
    }
    return value.toString();
  }
}

package dev.trueshape.internal.message;

import dev.trueshape.internal.violation.RawViolation;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Puts violations in words, from our bundle, its translations and users' own. Placeholders are
 * filled in one pass, and nothing is evaluated.
 */
public final class Messages {
  private static final int MAX_BUNDLE_NESTING = 4;
  private static final String BUILT_IN = "dev.trueshape.Messages";
  private static final String USERS = "ValidationMessages";
  private static final Properties ENGLISH = loadEnglish();

  private final RawViolation violation;
  private final Locale locale;

  private Messages(RawViolation violation, Locale locale) {
    this.violation = violation;
    this.locale = locale;
  }

  /** Returns a violation's message in a language, or in English where there is no translation. */
  public static String render(RawViolation violation, Locale locale) {
    Messages messages = new Messages(violation, locale);
    String text = violation.text();
    if (text == null) {
      return messages.builtIn();
    }
    return violation.textOwner() == null ? text : messages.fill(text, violation.textOwner(), 0);
  }

  private String builtIn() {
    return fill(template(violation.messageKey(), locale), null, 0);
  }

  /** Fills a template. Only one of a user's, which has an owner, may name attributes and keys. */
  private String fill(String template, @Nullable Class<?> owner, int nesting) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      char c = template.charAt(at++);
      int close = c == '{' ? template.indexOf('}', at) : -1;
      String value = close < 0 ? null : resolve(template.substring(at, close), owner, nesting);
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

  private @Nullable String resolve(String name, @Nullable Class<?> owner, int nesting) {
    Object value = owner == null ? null : violation.attributes().get(name);
    if (value == null) {
      value = violation.params().get(name);
    }
    if (value != null) {
      return show(value);
    }

    if (owner == null || nesting == MAX_BUNDLE_NESTING) {
      return null;
    }
    String template = find(USERS, name, locale, owner);
    if (template != null) {
      return fill(template, owner, nesting + 1);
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

  private static String template(String key, Locale locale) {
    // Code on the module path cannot add to our package, so it overrides in its own bundle.
    String template = find(USERS, BUILT_IN + "." + key, locale, Messages.class);
    if (template == null) {
      template = find(BUILT_IN, key, locale, Messages.class);
    }
    return template != null ? template : ENGLISH.getProperty(key, key);
  }

  private static @Nullable String find(String bundle, String key, Locale locale, Class<?> owner) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own = owner.getClassLoader();
    String template = find(bundle, key, locale, context);
    return template != null || Objects.equals(own, context)
        ? template
        : find(bundle, key, locale, own);
  }

  private static @Nullable String find(
      String name, String key, Locale locale, @Nullable ClassLoader loader) {
    if (loader == null) {
      return null;
    }
    try {
      ResourceBundle bundle = ResourceBundle.getBundle(name, locale, loader);
      if (isForeign(bundle, locale)) {
        bundle = ResourceBundle.getBundle(name, Locale.ROOT, loader);
      }
      return !isForeign(bundle, locale) && bundle.containsKey(key) ? bundle.getString(key) : null;
    } catch (MissingResourceException noSuchBundle) {
      return null;
    }
  }

  /** Returns whether the JDK fell back on the server's language, which nobody asked for. */
  private static boolean isForeign(ResourceBundle bundle, Locale wanted) {
    String language = bundle.getLocale().getLanguage();
    return !language.isEmpty() && !language.equals(wanted.getLanguage());
  }

  /** Reads every copy of the base bundle, since a user's partial one hides ours from the JDK. */
  private static Properties loadEnglish() {
    Properties english = new Properties();
    try {
      List<URL> copies =
          Collections.list(
              Messages.class.getClassLoader().getResources("dev/trueshape/Messages.properties"));
      copies.add(Messages.class.getResource("/dev/trueshape/Messages.properties"));
      for (URL copy : copies) {
        try (InputStream in = copy.openStream()) {
          english.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return english;
  }
}

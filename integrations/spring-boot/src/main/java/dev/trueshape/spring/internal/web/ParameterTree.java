package dev.trueshape.spring.internal.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.util.StringUtils;

/**
 * The parameters of a request as a tree, by the names that Spring binds: {@code page}, {@code
 * address.zip}, {@code lines[0].sku} and {@code labels[team]}.
 */
final class ParameterTree {
  private static final Pattern STEP = Pattern.compile("\\[([^\\]]*+)\\]|[^.\\[]++");
  private static final int MAX_STEPS = 32;

  final List<String> values = new ArrayList<>();
  final Map<String, ParameterTree> children = new LinkedHashMap<>();

  static ParameterTree of(Map<String, List<String>> parameters) {
    ParameterTree root = new ParameterTree();
    parameters.forEach((name, values) -> root.at(name).values.addAll(values));
    // A form marks a checkbox, which sends nothing unless it is ticked, and may give it a default.
    parameters.forEach(
        (name, values) -> {
          if (name.startsWith("!") && root.at(name.substring(1)).values.isEmpty()) {
            root.at(name.substring(1)).values.addAll(values);
          } else if (name.startsWith("_")) {
            root.at(name.substring(1));
          }
        });
    return root;
  }

  /** Returns the node that a name leads to, which is made if there is none. */
  ParameterTree at(String name) {
    ParameterTree node = this;
    Matcher step = STEP.matcher(name);
    for (int steps = 0; steps < MAX_STEPS && step.find(); steps++) {
      String key = step.group(1) == null ? step.group() : step.group(1);
      if (!key.isEmpty()) {
        node = node.children.computeIfAbsent(key, absent -> new ParameterTree());
      }
    }
    return node;
  }

  /** Returns the node that a name leads to, if there is one. */
  @Nullable ParameterTree find(String name) {
    ParameterTree node = children.get(name);
    int dot = name.indexOf('.');
    if (node != null || dot < 0) {
      return node;
    }
    ParameterTree first = children.get(name.substring(0, dot));
    return first == null ? null : first.find(name.substring(dot + 1));
  }

  /** Returns the items: each value, or the parts of a lone one, or those that have an index. */
  List<ParameterTree> items() {
    if (isIndexed()) {
      return children.entrySet().stream()
          .sorted(Comparator.comparingInt(each -> Integer.parseInt(each.getKey())))
          .map(Map.Entry::getValue)
          .toList();
    }
    Stream<String> texts =
        values.size() == 1
            ? Arrays.stream(StringUtils.commaDelimitedListToStringArray(values.get(0)))
                .map(String::trim)
            : values.stream();
    return texts.map(text -> leaf(List.of(text))).toList();
  }

  boolean isIndexed() {
    return !children.isEmpty()
        && children.keySet().stream().allMatch(key -> key.matches("\\d{1,9}"));
  }

  static ParameterTree leaf(List<String> values) {
    ParameterTree leaf = new ParameterTree();
    leaf.values.addAll(values);
    return leaf;
  }

  /** Returns the tree as maps, lists and text. */
  @Nullable Object asData() {
    if (isIndexed()) {
      return items().stream().map(ParameterTree::asData).toList();
    } else if (children.isEmpty()) {
      return values.size() > 1 ? values : CollectionUtils.firstElement(values);
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    children.forEach((key, child) -> members.put(key, child.asData()));
    return members;
  }
}

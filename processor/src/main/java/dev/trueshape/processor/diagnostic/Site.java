package dev.trueshape.processor.diagnostic;

import javax.lang.model.element.Element;

/**
 * Where a diagnostic is shown.
 *
 * @param element an element that has a line in the user's source
 * @param label its name in messages: {@code Type} or {@code Type.component}
 */
public record Site(Element element, String label) {
  /** Returns the site of a member of this one. */
  public Site member(Element member) {
    return new Site(member, label + "." + member.getSimpleName());
  }

  /** Returns this site, shown on the line of another element. */
  public Site shownAt(Element other) {
    return new Site(other, label);
  }
}

package org.gamessrdm.reports.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Text with styles, free of any output format's markup. */
public record Text(List<Span> spans) implements Cell {
  public static final Text EMPTY = new Text(List.of());
  public static final Text UNKNOWN = plain("–");

  /** How characters are set. */
  public enum Style {
    PLAIN,
    BOLD,
    ITALIC,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  /** Characters of one style. */
  public record Span(Style style, String characters) {}

  /** Characters that stand for themselves, as all that a user wrote must. */
  public static Text plain(String characters) {
    return EMPTY.and(characters);
  }

  /** Our own wording, in which {@code *{x}} is italic, {@code _{x}} low and {@code ^{x}} high. */
  public static Text marked(String wording) {
    Text text = EMPTY;
    int from = 0;
    for (int open = wording.indexOf('{'); open >= 0; open = wording.indexOf('{', from)) {
      int close = wording.indexOf('}', open);
      char mark = wording.charAt(open - 1);
      Style style = mark == '*' ? Style.ITALIC : mark == '_' ? Style.SUBSCRIPT : Style.SUPERSCRIPT;
      text =
          text.and(wording.substring(from, open - 1))
              .and(style, wording.substring(open + 1, close));
      from = close + 1;
    }
    return text.and(wording.substring(from));
  }

  public Text and(String characters) {
    return and(Style.PLAIN, characters);
  }

  public Text and(Style style, String characters) {
    return characters.isEmpty() ? this : and(new Text(List.of(new Span(style, characters))));
  }

  public Text and(Text more) {
    if (isEmpty() || more.isEmpty()) {
      return isEmpty() ? more : this;
    }
    List<Span> all = new ArrayList<>(spans.size() + more.spans.size());
    all.addAll(spans);
    all.addAll(more.spans);
    return new Text(all);
  }

  /** This text with the characters of each span changed. */
  Text map(UnaryOperator<String> change) {
    return new Text(
        spans.stream().map(span -> new Span(span.style, change.apply(span.characters))).toList());
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  /** Without the styles. */
  public String characters() {
    if (spans.size() < 2) {
      return isEmpty() ? "" : spans.get(0).characters();
    }
    StringBuilder all = new StringBuilder();
    spans.forEach(span -> all.append(span.characters()));
    return all.toString();
  }

  @Override
  public Text text() {
    return this;
  }
}

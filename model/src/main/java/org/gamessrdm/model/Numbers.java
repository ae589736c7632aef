package org.gamessrdm.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Numbers of blocks or states, from 1, as a user lists them: {@code 1,3-5} or {@code all}.
 *
 * @param ranges ascending, with gaps between them; none stands for all numbers
 */
public record Numbers(List<Range> ranges) {
  public static final Numbers ALL = new Numbers(List.of());

  /** Both ends belong to it. */
  public record Range(int first, int last) {
    public Range {
      if (first < 1 || last < first) {
        throw new IllegalArgumentException(
            first < 1
                ? "expected a number that counts from 1, found " + first
                : "expected a rising range, found " + first + "-" + last);
      }
    }
  }

  /** Sorts the ranges, and joins those that touch. */
  public Numbers {
    List<Range> joined = new ArrayList<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingInt(Range::first)).toList()) {
      int end = joined.size() - 1;
      if (end >= 0 && range.first() - 1 <= joined.get(end).last()) {
        Range before = joined.get(end);
        joined.set(end, new Range(before.first(), Math.max(before.last(), range.last())));
      } else {
        joined.add(range);
      }
    }
    ranges = List.copyOf(joined);
  }

  public static Numbers of(int number) {
    return of(List.of(number));
  }

  /** One or more numbers, in any order. */
  public static Numbers of(Collection<Integer> numbers) {
    if (numbers.isEmpty()) {
      throw new IllegalArgumentException("expected a number, found none");
    }
    return new Numbers(numbers.stream().map(number -> new Range(number, number)).toList());
  }

  /** The inverse of {@link #toString}. */
  public static Numbers parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    List<Range> ranges = new ArrayList<>();
    try {
      for (String part : text.split(",", -1)) {
        String[] ends = part.split("-", 2);
        ranges.add(
            new Range(
                Integer.parseInt(ends[0].strip()),
                Integer.parseInt(ends[ends.length - 1].strip())));
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "expected numbers from 1, such as 2 or 1,3-5, or all, found '" + text + "'", e);
    }
    return new Numbers(ranges);
  }

  public boolean isAll() {
    return ranges.isEmpty();
  }

  public boolean isSingle() {
    return first() == last();
  }

  public int first() {
    return isAll() ? 1 : ranges.get(0).first();
  }

  public int last() {
    return isAll() ? Integer.MAX_VALUE : ranges.get(ranges.size() - 1).last();
  }

  public boolean contains(int number) {
    return isAll()
        || ranges.stream().anyMatch(range -> range.first() <= number && number <= range.last());
  }

  /** The lowest number that was asked for by name, but is not among those that there are. */
  public OptionalInt missingFrom(Collection<Integer> present) {
    Set<Integer> there = new HashSet<>(present);
    for (Range range : ranges) {
      for (long number = range.first(); number <= range.last(); number++) {
        if (!there.contains((int) number)) {
          return OptionalInt.of((int) number);
        }
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public String toString() {
    return isAll()
        ? "all"
        : ranges.stream()
            .map(range -> range.first() + (range.last() > range.first() ? "-" + range.last() : ""))
            .collect(Collectors.joining(","));
  }
}

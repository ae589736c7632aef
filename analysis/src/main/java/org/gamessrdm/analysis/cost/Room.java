package org.gamessrdm.analysis.cost;

import java.util.function.DoubleConsumer;

/**
 * The limits of a step that learns its own cost only on the way.
 *
 * @param heldBytes what the job holds in the heap meanwhile
 * @param budget hears of the seconds before they are spent, and may throw {@link
 *     org.gamessrdm.model.TooLargeException}
 */
public record Room(double heldBytes, DoubleConsumer budget) {
  public static final Room ANY = new Room(0, seconds -> {});
}

package org.gamessrdm.reports.csv;

import java.util.List;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.jspecify.annotations.Nullable;

/**
 * What the files beside a summary say of one state. What was not read is null or empty.
 *
 * @param summary its path, which tells apart two jobs whose logs have one name
 */
public record StateDetails(
    String summary,
    @Nullable Geometry geometry,
    List<Double> occupations,
    List<OrderRow> orders,
    @Nullable StateRow properties) {
  public static final StateDetails NONE = new StateDetails("", null, List.of(), List.of(), null);

  public boolean has(StoredResults.Part part) {
    return switch (part) {
      case GEOMETRY -> geometry != null;
      case OCCUPATIONS -> !occupations.isEmpty();
      case STATES -> properties != null;
      case ORDERS -> !orders.isEmpty();
    };
  }
}

package org.gamessrdm.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.reports.tables.States.LEVEL_TRANSFER;
import static org.gamessrdm.reports.tables.States.TRANSFER;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatesTest {
  @Test
  void aLevelsChargeTransferComesAlongOnlyWhereItsMembersDiffer() {
    Row level = Row.EMPTY.with(LEVEL_TRANSFER, 0.3);
    List<Row> unlike = List.of(level.with(TRANSFER, 0.2), level.with(TRANSFER, 0.4));
    assertThat(States.ofLevels(List.of(TRANSFER), unlike)).containsExactly(LEVEL_TRANSFER);
    assertThat(States.ofLevels(List.of(States.STRENGTH), unlike)).isEmpty();
    assertThat(States.ofLevels(List.of(TRANSFER), List.of(level.with(TRANSFER, 0.3)))).isEmpty();
  }
}

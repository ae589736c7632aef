package org.gamessrdm.analysis.orbitals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalOrder;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.SlowCi;

class OrbitalOrderTest {
  @Property(tries = 10, seed = "1")
  void theEnergyStaysWhenTheIntegralsAreReorderedToo(@ForAll long seed) {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
    Collections.shuffle(order, new Random(seed));
    double[] permutation = new double[25];
    for (int place = 0; place < 5; place++) {
      permutation[order.get(place) * 5 + place] = 1;
    }
    Hamiltonian before = RandomStates.hamiltonian(5, seed);
    Hamiltonian after = OrbitalRotation.of(5, permutation).apply(before, new Workers(1));
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 5, 3, 2), 0.6, seed);
    CiVector moved = OrbitalOrder.apply(order.stream().mapToInt(i -> i).toArray(), vector);
    assertThat(SlowCi.energy(after, moved)).isCloseTo(SlowCi.energy(before, vector), within(1e-11));
  }
}

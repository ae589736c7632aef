package org.gamessrdm.analysis.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
  private static final double[] X = {1, 0, 0};
  private static final double[] Y = {0, 1, 0};
  private static final double[] Z = {0, 0, 1};

  /** The p and Cartesian d functions of a central atom, as the character tables give them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "C1 | C1 | A A A A A A A A A",
        "Cs | S1 | A' A' A'' A' A' A' A' A'' A''",
        "Ci | S2 | Au Au Au Ag Ag Ag Ag Ag Ag",
        "C2h | C2 S1 | Au Bu Bu Ag Ag Ag Ag Bg Bg",
        "C3 | C3 | A E E A A E E E E",
        "S4 | S4 | B E E A A B B E E",
        "S6 | S6 | Au Eu Eu Ag Ag Eg Eg Eg Eg",
        "C3h | C3 S1 | A'' E' E' A' A' E' E' E'' E''",
        "C2v | C2 v | A1 B1 B2 A1 A1 A1 A2 B1 B2",
        "C3v | C3 v | A1 E E A1 A1 E E E E",
        "C4v | C4 v | A1 E E A1 A1 B1 B2 E E",
        "C5v | C5 v | A1 E1 E1 A1 A1 E1 E1 E2 E2",
        "D2 | C2 x | B1 B2 B3 A A A B1 B2 B3",
        "D3 | C3 x | A2 E E A1 A1 E E E E",
        "D2d | S4 x | B2 E E A1 A1 B1 B2 E E",
        "D3d | S6 x | A2u Eu Eu A1g A1g Eg Eg Eg Eg",
        "D4d | S8 x | B2 E1 E1 A1 A1 E2 E2 E3 E3",
        "D2h | C2 x S1 | B1u B2u B3u Ag Ag Ag B1g B2g B3g",
        "D3h | C3 x S1 | A2'' E' E' A1' A1' E' E' E'' E''",
        "D4h | C4 x S1 | A2u Eu Eu A1g A1g B1g B2g Eg Eg",
        "D5h | C5 x S1 | A2'' E1' E1' A1' A1' E2' E2' E1'' E1''",
        "D6h | C6 x S1 | A2u E1u E1u A1g A1g E2g E2g E1g E1g",
        "T | C2 d | T T T A E E T T T",
        "Th | C2 d S2 | Tu Tu Tu Ag Eg Eg Tg Tg Tg",
        "Td | S4 d | T2 T2 T2 A1 E E T2 T2 T2",
        "O | C4 d | T1 T1 T1 A1 E E T2 T2 T2",
        "Oh | C4 d S2 | T1u T1u T1u A1g Eg Eg T2g T2g T2g"
      })
  void namesTheIrrepsOfEveryKindOfGroupHoweverTheMoleculeLies(
      String group, String generators, String irreps) {
    List<double[]> places =
        new ArrayList<>(
            List.of(
                new double[] {2.9, 0.7, 0.4},
                new double[] {-0.6, 2.1, 1.3},
                new double[] {0.5, -0.9, 3.4}));
    for (int n = 0; n < places.size(); n++) {
      for (String generator : generators.split(" ", -1)) {
        double[] moved = Vector3.apply(generator(generator).matrix(), places.get(n));
        if (places.stream().allMatch(place -> Vector3.distance(place, moved) > 1e-6)) {
          places.add(moved);
        }
      }
    }
    Terms.Labels first = orbitals(places, 1);
    assertThat(first.group()).isEqualTo(group);
    assertThat(first.irreps()).containsExactlyInAnyOrder(irreps.split(" ", -1));
    assertThat(orbitals(places, 2)).isEqualTo(first);
  }

  private static Operation generator(String name) {
    if (name.length() == 1) {
      return name.equals("v")
          ? Operation.reflection(Y)
          : name.equals("x")
              ? Operation.rotation(X, Math.PI)
              : Operation.rotation(Vector3.unit(new double[] {1, 1, 1}), 2 * Math.PI / 3);
    }
    Operation turn = Operation.rotation(Z, 2 * Math.PI / Integer.parseInt(name.substring(1)));
    return name.startsWith("S") ? Operation.reflection(Z).after(turn) : turn;
  }

  @Test
  void anAtomAndALinearMoleculeGoByAngularMomentum() {
    assertThat(orbitals(List.of(), 1).irreps())
        .containsExactlyInAnyOrder("Po Po Po S D D D D D".split(" ", -1));
    assertThat(orbitals(List.of(new double[] {0, 0, 2}, new double[] {0, 0, -2}), 1).irreps())
        .containsExactlyInAnyOrder(
            "Sigmau+ Piu Piu Sigmag+ Sigmag+ Pig Pig Deltag Deltag".split(" ", -1));
    assertThat(orbitals(List.of(new double[] {0, 0, 2}), 1).group()).isEqualTo("Cinfv");
  }

  /** The charges pull the orbital along the C2 axis down most, and that across the plane least. */
  @Test
  void aPlanarMoleculeLiesInYzUnlessTheJobChoseItsAxes() {
    List<double[]> inXz = List.of(new double[] {1, 0, 2}, new double[] {-1, 0, 2});
    assertThat(labels(system(inXz, Operation.IDENTITY, 1), false))
        .isEqualTo(new Terms.Labels("C2v", true, List.of("A1", "B2", "B1")));
    assertThat(labels(system(inXz, Operation.IDENTITY, 1), true))
        .isEqualTo(new Terms.Labels("C2v", false, List.of("A1", "B1", "B2")));
  }

  @Test
  void twoElectronsInAShellGiveTheTextbooksTerms() {
    double[] triplet = {0, 1, 0, -1, 0, 0, 0, 0, 0};
    double[] difference = {1, 0, 0, 0, -1, 0, 0, 0, 0};
    double[] sum = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    double[] mixture = {1, 0, 0, 0, 0, 0, 0, 0, 0};
    assertThat(pairs(List.of(), triplet, difference, sum, mixture).irreps())
        .containsExactly("P", "D", "S", "");
    assertThat(pairs(List.of(new double[] {0, 0, 2}), triplet, difference, sum, mixture).irreps())
        .containsExactly("Sigma-", "Delta", "Sigma+", "");
    assertThat(pairs(List.of(), mixture)).isEqualTo(new Terms.Labels("D2h", false, List.of("Ag")));
  }

  private static Terms.Labels pairs(List<double[]> neighbours, double[]... matrices) {
    OrbitalSet set =
        new OrbitalSet(
            "", OrbitalSet.Kind.CI, 3, new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, List.of());
    StringTable one = StringTable.complete(3, 1);
    return new Terms(
            system(neighbours, Operation.IDENTITY, 1), set, new ActiveSpace(0, 3, 1, 1), true)
        .ofStates(
            Arrays.stream(matrices).map(matrix -> CiVector.ofMatrix(one, one, matrix)).toList());
  }

  @Test
  void theLeadingDeterminantsImageIsThatOfTheWholeVectorRotated() {
    Random random = new Random(5);
    DMatrixRMaj u = RandomMatrices_DDRM.orthogonal(4, 4, random);
    CiVector vector =
        CiVector.ofMatrix(
            StringTable.complete(4, 3),
            StringTable.complete(4, 1),
            random.doubles(16, -1, 1).toArray());
    double[] transposed = IntStream.range(0, 16).mapToDouble(at -> u.get(at % 4, at / 4)).toArray();
    double[] slow = OrbitalRotation.of(4, transposed).apply(vector).coefficients().clone();
    double[] fast = new Probe(vector).image(new OrbitalImages.Image(u, 1), 1e-14);
    Arrays.sort(slow);
    Arrays.sort(fast);
    assertThat(fast).containsExactly(slow, within(1e-12));
  }

  private static Terms.Labels orbitals(List<double[]> neighbours, long seed) {
    Random random = new Random(seed);
    return labels(
        system(
            neighbours,
            Operation.rotation(
                Vector3.unit(random.doubles(3, -1, 1).toArray()), 1 + random.nextDouble()),
            1,
            2),
        false);
  }

  private static MolecularSystem system(List<double[]> neighbours, Operation turn, int... shells) {
    List<Atom> atoms = new ArrayList<>(List.of(new Atom("Fe", 26, 26, 1, 2, 3)));
    for (double[] place : neighbours) {
      double[] r = Vector3.apply(turn.matrix(), place);
      atoms.add(new Atom("H", 1, 1, 1 + r[0], 2 + r[1], 3 + r[2]));
    }
    return new MolecularSystem(
        new Geometry(atoms),
        new Basis(
            Arrays.stream(shells)
                .mapToObj(l -> new Shell(0, l, new double[] {0.4}, new double[] {1}))
                .toList()));
  }

  /** Of the eigenvectors of the one-electron Hamiltonian, by rising energy. */
  private static Terms.Labels labels(MolecularSystem system, boolean keepJobAxes) {
    int n = system.basis().functions();
    OrbitalSet any =
        new OrbitalSet(
            "",
            OrbitalSet.Kind.CI,
            n,
            new Random(n).doubles((long) n * n, -1, 1).toArray(),
            List.of());
    OrbitalSet set = Orthonormal.of(any, n, OneElectron.overlap(system)).orbitals();
    double[] vectors =
        Eigensolver.forOrder(n)
            .solve(n, OneElectron.toOrbitals(OneElectron.core(system), set, 0, n).square())
            .vectors();
    return new Terms(system, set, new ActiveSpace(0, n, 1, 0), keepJobAxes)
        .ofOrbitals(
            IntStream.range(0, n)
                .mapToObj(i -> Arrays.copyOfRange(vectors, i * n, (i + 1) * n))
                .toList());
  }
}

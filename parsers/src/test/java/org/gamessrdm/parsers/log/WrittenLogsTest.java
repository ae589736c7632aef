package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenLogsTest {
  private static final String MOLECULE =
      """
       ATOM      ATOMIC                      COORDINATES (BOHR)
                 CHARGE         X                   Y                   Z
       MY HE       2.0     0.0 0.0 0.0
       GHOST      -2.0     0.0 0.0 3.0

       ATOMIC BASIS SET
       SHELL TYPE  PRIMITIVE        EXPONENT          CONTRACTION COEFFICIENT(S)
       MY HE
            1   H       1             1.5000000    1.000000000000
       GHOST
            2   S       2             0.5000000    1.000000000000
       TOTAL NUMBER OF BASIS SET SHELLS             =    2
       NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS =   22
       THE NUCLEAR REPULSION ENERGY IS        0.0000000000
      """;

  private static final String CSF_TABLE =
      """
       STATE #    1  ENERGY =     -1.0
            CSF      COEF    OCCUPANCY (IGNORING CORE)
            ---      ----    --------- --------- -----
              1    0.900000  20
       ...... END OF CI-MATRIX DIAGONALIZATION ......
      """;

  @Property(tries = 150, seed = "3")
  void tablesRoundTrip(@ForAll long seed, @ForAll boolean ormas) {
    Random random = new Random(seed);
    int orbitals = 1 + random.nextInt(random.nextBoolean() ? 10 : 200);
    int alpha = 1 + random.nextInt(orbitals);
    int beta = random.nextInt(alpha + 1);
    StringBuilder text = new StringBuilder(Logs.BANNER + Logs.sizes(orbitals, alpha, beta));
    List<Map<String, Double>> states = new ArrayList<>();
    for (int state = 1; state <= 2; state++) {
      text.append(Logs.heading(state, (alpha - beta) / 2.0))
          .append(ormas ? " ALPHA | BETA | COEFFICIENT\n 1 | 1 |\n--|--|--\n" : Logs.BITS_HEADER);
      Map<String, Double> rows = new TreeMap<>();
      for (int row = 0; row < 20; row++) {
        String a = string(random, orbitals, alpha);
        String b = string(random, orbitals, beta);
        double c = (random.nextInt(4_000_001) - 2_000_000) / 1e7;
        if (rows.putIfAbsent(a + "|" + b, c) == null) {
          text.append(
              String.format(
                  Locale.ROOT, "%s | %s |%12.7f\n", ormas ? list(a) : a, ormas ? list(b) : b, c));
          text.append(row == 7 ? " DDI: Creating Array [0]\n" : "");
        }
      }
      states.add(rows);
    }
    CiBlock block = Logs.defaultBlock(Logs.read(text + Logs.DONE + Logs.END));
    assertThat(block.layout()).isEqualTo(ormas ? StringLayout.ORMAS : StringLayout.BITS);
    assertThat(block.states().get(0).decimals()).isEqualTo(7);
    assertThat(Logs.determinants(Logs.vector(block, 1))).isEqualTo(states.get(0));
    assertThat(Logs.determinants(Logs.vector(block, 2))).isEqualTo(states.get(1));
  }

  private static String string(Random random, int orbitals, int electrons) {
    List<String> places = new ArrayList<>(Collections.nCopies(orbitals, "0"));
    Collections.fill(places.subList(0, electrons), "1");
    Collections.shuffle(places, random);
    return String.join("", places);
  }

  private static String list(String bits) {
    StringBuilder list = new StringBuilder();
    for (int i = bits.indexOf('1'); i >= 0; i = bits.indexOf('1', i + 1)) {
      list.append(String.format(Locale.ROOT, "%3d", i + 1));
    }
    return list.toString();
  }

  @Test
  void aStateNumberMayTouchItsWord() {
    StringBuilder text = new StringBuilder(Logs.BANNER + Logs.sizes(3, 1, 1));
    for (int state = 1; state <= 1001; state++) {
      text.append(Logs.heading(state, 0)).append(Logs.BITS_HEADER).append(" 100 | 100 | 1.0\n");
    }
    GamessLog log = Logs.read(text + Logs.DONE + Logs.END);
    assertThat(text).contains("STATE1000");
    assertThat(log.warnings()).isEmpty();
    assertThat(Logs.defaultBlock(log).states())
        .hasSize(1001)
        .last()
        .extracting(PrintedState::number)
        .isEqualTo(1001);
  }

  @ParameterizedTest
  @ValueSource(strings = {" **********", " 2-PARTICLE DENSITY", " <PSI| H |PSI> = -1.5", " ======"})
  void whateverIsPrintedNextEndsATable(String next) {
    GamessLog log = Logs.read(Logs.withRows(" 100 | 100 | 0.9\n" + next + "\n"));
    assertThat(log.warnings()).isEmpty();
    assertThat(Logs.defaultBlock(log).states().get(0).rows()).isEqualTo(1);
  }

  @Test
  void csfsTakeTheSignOfThePermutation() {
    String log =
        Logs.BANNER
            + """
             GUGA DISTINCT ROW TABLE
             SYMMETRIES FOR THE   9 CORE,   2 ACTIVE,   0 EXTERNAL MO-S ARE
             NUMBER OF ALPHA ELECTRONS =   10
             NUMBER OF  BETA ELECTRONS =   10
             THE WAVEFUNCTION CONTAINS 2 WALKS (CSF-S).
             DETERMINANT CONTRIBUTION TO CSF'S (BETA IS MINUS)
             CSF      1: C(  1)= 1.000000 :  -10 10
             CSF      2: C(  1)= 0.600000 :   10-11
                         C(  2)= 0.800000 :  -10
              11
             STATE #    1  ENERGY =     -1.0
                  CSF      COEF    OCCUPANCY (IGNORING CORE)
                  ---      ----    --------- --------- -----
                    1    0.500000  20
                    2    0.500000  11
             ...... END OF CI-MATRIX DIAGONALIZATION ......
            """;
    assertThat(Logs.determinants(Logs.vector(Logs.defaultBlock(Logs.read(log)), 1)))
        .isEqualTo(Map.of("10|10", -0.5, "10|01", 0.3, "01|10", -0.4));
    assertThat(Logs.defaultBlock(Logs.read(log.replace("0  20", "0  02"))).obstacle())
        .contains("disagrees with line");
  }

  @Test
  void ghostsAndHighShellsAreRead() {
    GamessLog log = Logs.read(Logs.BANNER + MOLECULE + Logs.END);
    assertThat(Objects.requireNonNull(log.geometry()).atoms())
        .containsExactly(new Atom("MY HE", 2, 2, 0, 0, 0), new Atom("GHOST", 0, 0, 0, 0, 3));
    assertThat(Objects.requireNonNull(log.basis()).shells())
        .extracting(Shell::angularMomentum)
        .containsExactly(5, 0);
  }

  @Test
  void aBlockAtAnUnprintedDisplacementHasNoGeometry() {
    String log =
        Logs.withRows(" 100 | 100 | 1.0\n")
            .replace(" THE POINT", MOLECULE + " ----- NUCLEAR ENERGY ----- = 0.01\n THE POINT");
    assertThat(Logs.defaultBlock(Logs.read(log)).geometry()).isNull();
    assertThat(Logs.defaultBlock(Logs.read(log.replace("= 0.01", "= 0.00"))).geometry())
        .isNotNull();
  }

  @Test
  void scanningHandsOverEachBlock() {
    String block = Logs.heading(1, 0) + Logs.BITS_HEADER + " 100 | 100 | 1.0\n";
    byte[] text =
        (Logs.BANNER + Logs.sizes(3, 1, 1) + block.repeat(3) + Logs.DONE)
            .getBytes(StandardCharsets.UTF_8);
    List<CiBlock> found = new ArrayList<>();
    GamessLog log = LogReader.scan(new ByteArrayInputStream(text), "job.log", found::add);
    assertThat(found).extracting(CiBlock::number).containsExactly(1, 2, 3);
    assertThat(log.blocks()).isEmpty();
    assertThat(log.defaultBlock()).isEqualTo(3);
    assertThat(log.whyNoCi()).isNull();
  }

  @Test
  void optionsAreRead() {
    GamessLog log =
        Logs.read(
            Logs.BANNER
                + """
                 INPUT CARD> $efield evec(1)=0.01 $end
                 INPUT CARD>$EFRAG
                 INPUT CARD>  $SCRF in column 3 is a comment
                 INPUT CARD> $SYSTEM $END $COSGMS
                 $CONTRL OPTIONS
                 ---------------
                 SCFTYP=MCSCF   RUNTYP=energy  EXETYP=CHECK
                 FRIEND=        PP    =MCP     RELWFN=DK   NOSYM =   1
                """
                + Logs.END);
    assertThat(log.extraTerms())
        .map(HamiltonianTerm::description)
        .containsExactly(
            "an external electric field", "model core potentials", "relativistic terms");
    assertThat(log.whyNoCi()).contains("EXETYP=CHECK");
  }

  private static String guga(String beforeTable) {
    return """
     GUGA DISTINCT ROW TABLE
     SYMMETRIES FOR THE   0 CORE,   2 ACTIVE,   0 EXTERNAL MO-S ARE
     NUMBER OF ALPHA ELECTRONS =   1
     NUMBER OF  BETA ELECTRONS =   1
    """
        + beforeTable
        + CSF_TABLE;
  }

  @ParameterizedTest
  @CsvSource({"0.00000900, 0", "0.00020000, 1"})
  void gugaIterationsAreJudgedByTheirLastResidual(String residual, int remarks) {
    String iterations =
        """
         CONVERGENCE CRITERION      =    1.0E-05
         ITER. NO.JUST IMPROVED    ENERGY AND STATE
           0   2(MAX.TOL.STATE)     -0.900000000  1     -0.5  2
           1   2  0.30000000  2     -0.990000000  1     -0.5  2
           2   1  RESIDUAL  1     -1.000000000  1     -0.5  2
                                    -0.400000000  3     -0.3  4    -0.2  5
        """;
    GamessLog log = Logs.read(Logs.BANNER + guga(iterations.replace("RESIDUAL", residual)));
    assertThat(Logs.defaultBlock(log).notes()).hasSize(remarks);
  }

  @Test
  void perturbedStatesUnderAnUnknownHeaderAreNotTheMcscfs() {
    GamessLog log =
        Logs.read(Logs.BANNER + guga("") + " ###   MCQDPT2 RESULTS   ###\n" + CSF_TABLE);
    assertThat(log.blocks())
        .extracting(CiBlock::kind)
        .containsExactly(EnergyKind.VARIATIONAL, EnergyKind.PERTURBED);
    assertThat(log.defaultBlock()).isEqualTo(1);
  }

  @Test
  void coresThatNoAtomIsNamedForLeaveTheChargesUnknown() {
    String removal =
        " THE ECP RUN REMOVES 2 CORE ELECTRONS\n THE ADJUSTED NUCLEAR REPULSION ENERGY= 0.0\n";
    String log =
        Logs.withRows(" 100 | 100 | 1.0\n")
            .replace(" THE POINT", MOLECULE + removal + " THE POINT");
    GamessLog unnamed = Logs.read(log);
    assertThat(Logs.defaultBlock(unnamed).geometry()).isNull();
    assertThat(unnamed.warnings()).singleElement().asString().contains("geometry is left out");
    String potential = " PARAMETERS FOR \"X\" ON ATOM 1 WITH ZCORE 2 AND LMAX 1 ARE\n THE ECP";
    Geometry named = Logs.defaultBlock(Logs.read(log.replace(" THE ECP", potential))).geometry();
    assertThat(Objects.requireNonNull(named).atoms().get(0).charge()).isZero();
  }

  @Test
  void anOverflowInALateOrbitalLeavesTheEarlierOnes() {
    String table =
        """
         NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS =   2
                  EIGENVECTORS
                              1
                             A
            1  H  1  S    0.600000
            2  H  1  S    0.500000
                              2
                             A
            1  H  1  S 1200.000000
            2  H  1  S ***********
        """;
    GamessLog log = Logs.read(Logs.BANNER + table + Logs.END);
    assertThat(log.orbitalSets())
        .singleElement()
        .satisfies(
            set -> {
              assertThat(set.coefficients()).containsExactly(0.6, 0.5);
              assertThat(set.irreps()).containsExactly("A");
            });
    assertThat(log.warnings()).singleElement().asString().contains("from number 2 on");
  }

  @Test
  void unconvergedIterationsAreRemarked() {
    String log =
        Logs.withRows(" 100 | 100 | 1.0\n")
            .replace("\n STATE", " ITERATION  ENERGY  GRADIENT\n STATE");
    assertThat(Logs.defaultBlock(Logs.read(log)).notes())
        .singleElement()
        .asString()
        .contains("CI iterations");
  }

  @Test
  void anIndentedGroupInTheEchoIsNotSwitchedOn() {
    assertThat(
            Logs.read(Logs.BANNER + " INPUT CARD>  $EFIELD EVEC(1)=0.01 $END\n" + Logs.END)
                .extraTerms())
        .isEmpty();
  }
}

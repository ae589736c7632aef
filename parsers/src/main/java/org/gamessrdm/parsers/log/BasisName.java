package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Shell;
import org.gamessrdm.parsers.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Turns the keywords of $BASIS into the name that a chemist writes. */
final class BasisName {
  private static final Pattern DUNNING = Pattern.compile("(A?)CC([DTQ56])(W?C)?");
  private static final Pattern JENSEN = Pattern.compile("(A?)(PC|PCSEG)-?([0-4])");
  private static final Pattern SAPPORO = Pattern.compile("SPK([-R])([DTQ]ZP)");
  private static final Set<String> NAMED_AS_IS = Set.of("MINI", "MIDI", "DZV", "TZV", "SBKJC");

  private BasisName() {}

  /** Null for a set that the user has spelt out or changed, or whose name is not certain. */
  static @Nullable String of(Keywords options, Basis basis, Geometry geometry) {
    String family = options.value("GBASIS");
    String heavy = shells(options, "NDFUNC", "d") + shells(options, "NFFUNC", "f");
    String light = shells(options, "NPFUNC", "p");
    String diffuse = !options.isOn("DIFFSP") ? "" : options.isOn("DIFFS") ? "++" : "+";
    String polarisation = light.isEmpty() ? heavy : heavy + "," + light;
    String suffix = polarisation.isEmpty() ? "" : "(" + polarisation + ")";
    if (options.isOn("EXTFIL")
        || !options.value("BASNAM").isEmpty()
        || (options.isOn("DIFFS") && diffuse.isEmpty())) {
      return null;
    } else if (family.matches("N(21|31|311)") && options.isOn(gaussians(options))) {
      // Other exponents than Pople's make another basis set.
      boolean pople = options.value("POLAR").matches("|NONE|POPLE|POP" + family);
      return suffix.isEmpty() || (pople && !heavy.isEmpty() && !family.equals("N21"))
          ? options.value(gaussians(options)) + "-" + family.substring(1) + diffuse + "G" + suffix
          : null;
    } else if (NAMED_AS_IS.contains(family)) {
      return family + diffuse + suffix;
    }
    return (diffuse + suffix).isEmpty() ? complete(family, options, basis, geometry) : null;
  }

  /** The input's NGAUSS is printed as IGAUSS. */
  private static String gaussians(Keywords options) {
    return options.isOn("IGAUSS") ? "IGAUSS" : "NGAUSS";
  }

  private static String shells(Keywords options, String keyword, String letter) {
    String count = options.value(keyword);
    return !options.isOn(keyword) ? "" : count.equals("1") ? letter : count + letter;
  }

  /** A set to which nothing is added. */
  private static @Nullable String complete(
      String family, Keywords options, Basis basis, Geometry geometry) {
    Matcher dunning = DUNNING.matcher(family);
    Matcher jensen = JENSEN.matcher(family);
    Matcher sapporo = SAPPORO.matcher(family);
    if (dunning.matches()) {
      String size = dunning.group(2);
      String core = Objects.requireNonNullElse(dunning.group(3), "").replace('W', 'w');
      int plainD = "DTQ56".indexOf(size) + 1 + dunning.group(1).length();
      boolean tightD = core.isEmpty() && mostDShellsFromAlToAr(basis, geometry) > plainD;
      return augmented(dunning) + "cc-p" + core + "V" + (tightD ? "(" + size + "+d)" : size) + "Z";
    } else if (jensen.matches()) {
      return augmented(jensen) + jensen.group(2).toLowerCase(Locale.ROOT) + "-" + jensen.group(3);
    } else if (sapporo.matches()) {
      return (sapporo.group(1).equals("R") ? "Sapporo-DKH3-" : "Sapporo-") + sapporo.group(2);
    } else if (family.equals("STO") && options.isOn(gaussians(options))) {
      return "STO-" + options.value(gaussians(options)) + "G";
    }
    return family.matches("MCP-A?[DTQ]ZP") ? family : null;
  }

  private static String augmented(Matcher name) {
    return name.group(1).isEmpty() ? "" : "aug-";
  }

  /** For these elements GAMESS's cc sets may be the revised ones, with one more d shell. */
  private static long mostDShellsFromAlToAr(Basis basis, Geometry geometry) {
    long[] counts = new long[geometry.atoms().size()];
    for (Shell shell : basis.shells()) {
      int element = geometry.atoms().get(shell.atom()).atomicNumber();
      counts[shell.atom()] +=
          shell.angularMomentum() == 2 && element >= 13 && element <= 18 ? 1 : 0;
    }
    return Arrays.stream(counts).max().orElse(0);
  }
}

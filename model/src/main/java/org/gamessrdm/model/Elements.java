package org.gamessrdm.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The symbols and masses of the elements, and what follows from them for a molecule. */
public final class Elements {
  private static final List<String> SYMBOLS =
      List.of(
          ("X H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge"
               + " As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr"
               + " Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn"
               + " Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh"
               + " Fl Mc Lv Ts Og")
              .split(" ", -1));

  /** The order in which inorganic formulas end, as in LiH, NH3 and H2O. */
  private static final List<String> LAST =
      List.of(
          "B", "Si", "Sb", "As", "P", "N", "H", "Te", "Se", "S", "O", "At", "I", "Br", "Cl", "F");

  /**
   * The masses that GAMESS gives atoms by default, in daltons: those of the most abundant isotopes.
   */
  private static final String[] DALTONS =
      ("0 1.0078 4.0026 7.016 9.0122 11.0093 12 14.0031 15.9949 18.9984 19.9924 22.9898"
              + " 23.985 26.9815 27.9769 30.9738 31.9721 34.9689 39.9624 38.9637 39.9626 44.9559"
              + " 47.9479 50.944 51.9405 54.938 55.9349 58.9332 57.9353 62.9296 63.9291 68.9256"
              + " 73.9212 74.9216 79.9165 78.9183 83.9115 84.9118 87.9056 88.9058 89.9047 92.9064"
              + " 97.9054 98.9072 101.9043 102.9055 105.9035 106.9051 113.9034 114.9039 119.9022"
              + " 120.9038 129.9062 126.9045 131.9042 132.9054 137.9052 138.9063 139.9054 140.9076"
              + " 141.9077 144.9127 151.9197 152.9212 157.9241 158.9253 163.9292 164.9303 165.9303"
              + " 168.9342 173.9389 174.9408 179.9465 180.948 183.9509 186.9558 191.9615 192.9629"
              + " 194.9648 196.9666 201.9706 204.9744 207.9766 208.9804 208.9824 209.9871 222.0176"
              + " 223.0197 226.0254 227.0277 232.038 231.0359 238.0508 237.0482 244.0642 243.0614"
              + " 247.0703 247.0703 251.0796 252.083 257.0951 258.0984 259.101 262.1097 267 268"
              + " 269 270 270 278 281 282 285 286 289 290 293 294")
          .split(" ", -1);

  private Elements() {}

  /** The symbol; X for a ghost or anything that is no element. */
  public static String symbol(int atomicNumber) {
    return SYMBOLS.get(atomicNumber > 0 && atomicNumber < SYMBOLS.size() ? atomicNumber : 0);
  }

  /** A formula such as {@code C2H4}, in Hill's order if there is carbon. Ghosts are left out. */
  public static String formula(Geometry geometry) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Atom atom : geometry.atoms()) {
      if (atom.atomicNumber() > 0) {
        counts.merge(symbol(atom.atomicNumber()), 1, Integer::sum);
      }
    }
    List<String> order = new ArrayList<>(counts.keySet());
    if (counts.containsKey("C")) {
      order.sort(Comparator.comparingInt(s -> s.equals("C") ? 0 : s.equals("H") ? 1 : 2));
    } else {
      order.sort(Comparator.comparingInt(LAST::indexOf));
    }
    StringBuilder formula = new StringBuilder();
    for (String symbol : order) {
      int count = counts.getOrDefault(symbol, 0);
      formula.append(symbol).append(count > 1 ? Integer.toString(count) : "");
    }
    return formula.toString();
  }

  /** The centre of mass, in bohr. A ghost has no mass. */
  public static double[] centreOfMass(Geometry geometry) {
    double[] moment = new double[3];
    double total = 0;
    for (Atom atom : geometry.atoms()) {
      int number = atom.atomicNumber();
      double mass = number > 0 && number < DALTONS.length ? Double.parseDouble(DALTONS[number]) : 0;
      moment = Vector3.add(moment, mass, atom.position());
      total += mass;
    }
    return total == 0 ? moment : Vector3.scaled(moment, 1 / total);
  }
}

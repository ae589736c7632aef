package org.gamessrdm.workflow.work;

import java.lang.ref.SoftReference;
import java.util.IdentityHashMap;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.dataset.Integrals;

/** Contracts each vector of a job once, though pairing and analysis both ask for it. */
public final class Densities {
  private final Context context;
  private final IdentityHashMap<CiVector, SoftReference<DensityMatrices>> known =
      new IdentityHashMap<>();

  public Densities(Context context) {
    this.context = context;
  }

  public synchronized DensityMatrices of(CiVector vector) {
    SoftReference<DensityMatrices> kept = known.get(vector);
    DensityMatrices matrices = kept == null ? null : kept.get();
    if (matrices == null) {
      matrices = Contraction.of(vector, context.workers(), context.progress());
      known.put(vector, new SoftReference<>(matrices));
    }
    return matrices;
  }

  /** The total energy of the renormalised vector. */
  public double energy(CiVector vector, Integrals integrals) {
    return Representability.energy(of(vector), integrals.hamiltonian());
  }
}

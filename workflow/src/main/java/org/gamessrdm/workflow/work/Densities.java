package org.gamessrdm.workflow.work;

import java.lang.ref.SoftReference;
import java.util.IdentityHashMap;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.dataset.Integrals;
import org.jspecify.annotations.Nullable;

/** Contracts each vector of a job once, though pairing and analysis both ask for it. */
public final class Densities {
  private final Context context;
  private final IdentityHashMap<CiVector, SoftReference<DensityMatrices>> known =
      new IdentityHashMap<>();

  /** Over the latest Hamiltonian. They outlast matrices that the heap could not keep. */
  private final IdentityHashMap<CiVector, Double> energies = new IdentityHashMap<>();

  private @Nullable Hamiltonian latest;

  public Densities(Context context) {
    this.context = context;
  }

  public Context context() {
    return context;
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
  @SuppressWarnings("ReferenceEquality")
  public synchronized double energy(CiVector vector, Integrals integrals) {
    Hamiltonian hamiltonian = integrals.hamiltonian();
    if (hamiltonian != latest) {
      latest = hamiltonian;
      energies.clear();
    }
    return energies.computeIfAbsent(vector, v -> Representability.energy(of(v), hamiltonian));
  }
}

package dev.espalier.solver.plan;

import org.junit.jupiter.api.Test;

/** {@link PlansTest} on more cases, and with longer lists. */
class PlansIT {
  @Test
  void everyPlanFindsTheBestTrees() {
    PlansTest.compareWithBruteForce(Integer.getInteger("espalier.cases", 400), 40);
  }
}

package dev.espalier.exec.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.espalier.solver.Cutoff;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Tally;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.Pilot;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.Round;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Every type that travels between the driver and executors. They are final classes of primitives
 * and arrays, because Spark's Kryo cannot read records, immutable lists or fastutil's defaults.
 * They are also {@link java.io.Serializable}, for a caller's own context that does not use Kryo.
 */
public final class KryoTypes implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Branches.class);
    kryo.register(Colorings.class);
    kryo.register(Cutoff.class);
    kryo.register(Distinct.class);
    kryo.register(Forest.class);
    kryo.register(Integer[].class);
    kryo.register(Serialized.class);
    kryo.register(Serialized[].class);
    kryo.register(Pilot.class);
    kryo.register(Ranking.Kind.class);
    kryo.register(Restriction.class);
    kryo.register(Round.class);
    kryo.register(Tally.class);
    kryo.register(ScoredTree.class);
    kryo.register(ScoredTree[].class);
    kryo.register(int[][].class);
  }
}

package dev.espalier.solver.plan;

import dev.espalier.solver.Meter;
import dev.espalier.solver.bounds.Relaxation;
import dev.espalier.solver.branch.BranchPolicy;
import dev.espalier.solver.exact.ExactPass;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Pricing;

/**
 * The numbers that steer a search. They change its work and which tied trees it shows, but not the
 * scores that it promises. Work is counted in steps of the exact pass, or in choices of a forest.
 *
 * <p>The constants are ratios and counts of attempts, which hold at any size. The methods give
 * amounts of work, and so say what counts as large.
 *
 * @param divisor what those amounts are divided by, so that a test can send a small search down the
 *     paths meant for large ones
 * @param method lets a test force one exact method
 */
record Tuning(int divisor, Method method) {
  static final Tuning DEFAULT = new Tuning(1);

  enum Method {
    EITHER,
    FORESTS,
    BRANCHES
  }

  Tuning(int divisor) {
    this(divisor, Method.EITHER);
  }

  // Which exact method runs.

  /**
   * A step of the branch and bound is a look at one arc, so this many take as long as another step.
   */
  static final int BRANCH_STEPS_PER_STEP = 2;

  /** The head start suits networks of up to about so many arcs, and grows with larger ones. */
  private static final int ARCS_OF_AN_INTERACTOME = 500_000;

  /** A turn comes whenever the forests' work has grown by one in so many. Rarer ones waste more. */
  static final int TURN_DIVISOR = 4;

  /**
   * The steps that forests get alone: about what the first bounds of the branches would cost, and
   * their cost for each tree.
   */
  long forestHeadStart(int top, int arcs) {
    long times = Math.max(1, arcs / ARCS_OF_AN_INTERACTOME);
    return method == Method.FORESTS ? Long.MAX_VALUE : times * scaled(10_000_000 + 50_000L * top);
  }

  /**
   * The steps that branches get alone under quotas, which their bounds follow better than those of
   * forests.
   */
  long branchHeadStart(boolean limitsChildren) {
    return limitsChildren || method == Method.FORESTS ? 0 : scaled(1_000_000_000);
  }

  /**
   * The branches' steps when the forests have had that many. Where rules limit their children, as
   * in a path, the forests' bounds are the stronger. Elsewhere, forests that have not ended soon
   * seldom do.
   */
  long branchShare(long forestSteps, boolean limitsChildren) {
    return limitsChildren
        ? forestSteps / 2
        : (long)
            Math.min(1e18, 4.0 * forestSteps * (1 + (double) forestSteps / scaled(50_000_000)));
  }

  // The branch and bound.

  /** See {@link BranchPolicy} for what each number trades off. */
  BranchPolicy branchPolicy() {
    return new BranchPolicy(
        /* growth= */ 1.5,
        /* rootRaiseDivisor= */ 16,
        /* progress= */ 0.85,
        /* patience= */ 2,
        /* mostBounds= */ 10,
        /* candidates= */ 3,

        /* smallGraph= */ (int) scaled(4096),
        new BranchPolicy.UnderQuotas(
            /* patience= */ 4,
            /* mostBounds= */ 15,
            /* planes= */ 12,
            /* halvings= */ 8,
            /* recent= */ 6,
            /* repairs= */ 6));
  }

  /**
   * The whole problem gets this many times a branch's effort, as every branch starts from its
   * multipliers.
   */
  static final int FIRST_EFFORT = 2;

  /** Under quotas, each guess gets that much, since it starts from the multipliers of the last. */
  static final int QUOTA_EFFORT = 2;

  /** What making an arc of the rules' graph costs. */
  static final int STEPS_PER_ARC_BUILT = 10;

  /** The first guess falls by this share of the gap between the bound and the best tree. */
  static final double FIRST_SHARE_OF_GAP = 0.15;

  /**
   * The first guess below the best tree falls by this share of its score. Near trees may be legion.
   */
  static final double FIRST_DEPTH = 1e-5;

  /** A guess aims at no more than this many times the trees of the last, since it may overshoot. */
  static final double MAX_TREE_GROWTH = 6;

  /** With a gap of more than this share, better trees are sought by annealing too. */
  static final double WIDE_GAP = 0.01;

  /** Annealing then gets one in so many of the steps, in rounds of at least so many tasks. */
  static final int ANNEALING_SHARE = 3;

  static final int ANNEALINGS = 4;

  /**
   * Smaller trees are soon proven by forests, and are not worth annealing before the first bound.
   */
  long sizeToAnnealFirst() {
    return scaled(14);
  }

  /** Most searches end within this many steps, and would only be held up by it. */
  long stepsBeforeAnnealing() {
    return scaled(30_000_000);
  }

  /** A guess of fewer steps says nothing of how their cost grows. */
  long cheapGuess() {
    return scaled(2_000_000);
  }

  /**
   * A task gets at least this many steps for each arc of the kernel, in which it must first find
   * its place.
   */
  long stepsPerKernelArc() {
    return scaled(200);
  }

  /** And at least these, which outweigh handing it out. */
  long minBranchSteps() {
    return scaled(1 << 22);
  }

  /** The tasks of the first rounds are few, so that a good tree soon reaches all. */
  static final int FIRST_BRANCHES = 8;

  // Trees that differ.

  /**
   * Trees that need differ in no more vertices than this are often found in one pool of the best.
   */
  static final int NEAR_VARIANT = 3;

  /** A pool that yields several trees grows by this factor, and one that yields one shrinks. */
  static final int POOL_GROWTH = 4;

  static final int FIRST_POOL = 256;

  static final int MAX_POOL = 16_384;

  // How the threshold falls.

  /** Each guess should cost this many times the last: less takes more guesses, more overshoots. */
  static final double WORK_GROWTH = 4;

  /** The first fall, as a share of the best score. It is short, as a fall too long is costly. */
  static final double FIRST_FALL = 1e-3;

  /** One guess's cost says little, so it scales the next fall by no less and no more than this. */
  static final double MIN_FALL_FACTOR = 0.4;

  static final double MAX_FALL_FACTOR = 3;

  /** A fall this many times shorter than the last, or than the first, would hardly get anywhere. */
  static final int MAX_FALL_DIVISOR = 16;

  /** Trees multiply more slowly further down, so a fall goes this much past where they point. */
  static final double SPARE_FALL = 1.3;

  /** A guess this many first falls below the best tree may be far below the k-th, so it climbs. */
  static final int OVERSHOOT = 8;

  /** Fewer trees say little about how scores are spread. */
  static final int FEW_TREES = 12;

  /** Choices added to both costs that are compared, since tiny costs say nothing of growth. */
  long negligibleWork() {
    return scaled(3000);
  }

  /** Past this many choices for a guess, a fall too long is costly, and falls grow half as fast. */
  long smallWork() {
    return scaled(30_000);
  }

  // The bounds.

  /** See {@link Relaxation.Policy} for what each number trades off. */
  static final Relaxation.Policy RELAXATION =
      new Relaxation.Policy(
          /* partDivisor= */ 4, /* firstDepthDivisor= */ 16, /* inflationDivisor= */ 4);

  /**
   * Weighs tracking against a larger forest: a choice costs about this many additions in bounds.
   */
  static final int ADDITIONS_PER_CHOICE = 100;

  /** A vertex that adds this many times a tree's average draws repeats, and is worth tracking. */
  static final double HEAVY_VERTEX = 1.5;

  // Unfolding a forest.

  /** A forest is given up at this many times the last: far more than a fall aims at. */
  static final int MAX_FOREST_GROWTH = 16;

  /** Ties make cliffs that no shorter fall avoids, so only this many are tried in a row. */
  static final int SHORTENINGS = 2;

  /** A probe's steps for each vertex of each tree wanted: enough where ties make trees easy. */
  static final int PROBE_STEPS = 8;

  /** A probe shares its steps among this many roots at least, since any one may be a dead end. */
  static final int PROBE_ROOTS = 8;

  /**
   * A probe within a forest tries up to this many: it has built the forest, and a root adds little.
   */
  static final int FOREST_PROBE_ROOTS = 100;

  /** Where forests grow slowly, one is unfolded this many falls ahead, and serves them all. */
  static final int SHARED_FALLS = 4;

  /** That forest is given up at this many times the last, since every guess passes over it. */
  static final int MAX_SHARED_GROWTH = 4;

  /** A forest of so many choices is cheap, and is never given up for its growth. */
  long smallForest() {
    return scaled(100_000);
  }

  /** A forest of fewer choices is too quick to unfold and search to be worth sharing or probing. */
  long tinyForest() {
    return scaled(10_000);
  }

  // Prices and splits.

  /** Splitting costs about as much for each choice as this many steps of the exact pass. */
  static final int STEPS_PER_CHOICE = 10;

  /** Pricing only reads a choice, and visits about this many in the time that one is split. */
  static final int VISITS_PER_CHOICE = 10;

  /** Random derivations for an estimate: more are steadier, but are paid for before every split. */
  static final int SAMPLES = 200;

  /**
   * With this share of derivations free of repeats, the exact pass has little to gain by splits.
   */
  static final double MOSTLY_VALID = 0.3;

  /** Color coding asks for more, since it fills its tables many times. */
  static final double NEARLY_ALL_VALID = 0.8;

  /** A forest may grow for a few splits before it collapses, so this many may fail in a row. */
  static final int VAIN_SPLITS = 4;

  /** See {@link Pricing.Policy} for what each number trades off. */
  static final Pricing.Policy PRICING =
      new Pricing.Policy(
          /* maxUpdates= */ 40,
          /* updatesPerCut= */ 3,
          /* vainUpdates= */ 3,
          /* minRate= */ 0.125,
          /* momentum= */ 0.6,
          /* rebuildShare= */ 0.5,
          /* vainCutShare= */ 0.9);

  /** A forest of fewer choices is priced only if its estimate is high: a wrong one costs little. */
  long worthPricing() {
    return scaled(5_000);
  }

  /**
   * The steps of an exact pass that are not worth avoiding: a few, and the cost of three splits.
   */
  long stepsBeforeSplit(Forest forest) {
    return scaled(20_000) + 3L * STEPS_PER_CHOICE * forest.choiceCount();
  }

  // The exact pass.

  /**
   * Rounds grow between these: short ones share a rising threshold, and long ones fill a cluster.
   */
  static final int MIN_BRANCHES = 32;

  static final int MAX_BRANCHES = 4096;

  /** The steps of a task while a pass is young: enough to outweigh handing the task out. */
  long minTaskSteps() {
    return Math.max(MIN_BRANCHES, scaled(1 << 20));
  }

  /** A task cannot be saved halfway, so at first it gets no more steps than this. */
  long maxTaskSteps() {
    return scaled(1 << 26);
  }

  /** A search that has filled {@link #MAX_BRANCHES} such tasks goes on to rounds of this many. */
  static final int MAX_BRANCHES_OF_LONG_SEARCH = 1 << 16;

  /**
   * Its tasks then grow too, to this many times their steps, while each is a tiny share of the
   * work.
   */
  static final int MAX_TASK_GROWTH = 8;

  static final int LEAST_TASKS_DONE = 1 << 14;

  /**
   * The most branches of a round after that many steps. A long search's rounds fill a large
   * cluster.
   */
  int mostBranches(long steps) {
    return (int)
        Math.max(MAX_BRANCHES, Math.min(MAX_BRANCHES_OF_LONG_SEARCH, steps / maxTaskSteps()));
  }

  /** The most steps of a task after that many steps. */
  long mostTaskSteps(long steps) {
    return Math.max(
        maxTaskSteps(), Math.min(MAX_TASK_GROWTH * maxTaskSteps(), steps / LEAST_TASKS_DONE));
  }

  /** A stage of fewer steps is quick to run again, so it shows no progress and keeps no mark. */
  long longStage() {
    return scaled(1 << 26);
  }

  /** See {@link ExactPass.CachePolicy} for what each number trades off. */
  ExactPass.CachePolicy stateCache() {
    return new ExactPass.CachePolicy(
        /* freeDuplicates= */ (int) scaled(2000),
        /* duplicatesPerVertex= */ 2,
        /* slots= */ Integer.highestOneBit((int) scaled(1 << 18)));
  }

  /** The steps that the exact pass gets before any are spent on trials of color coding. */
  long exactHeadStart() {
    return scaled(50_000_000);
  }

  /** A forecast gives up after this many steps, since it should not take as long as a search. */
  long forecastSteps() {
    return scaled(200_000_000);
  }

  // Color coding.

  /** A beam that cut a table grows by this factor, so that earlier ones cost less than the last. */
  static final int BEAM_GROWTH = 4;

  /** Beam colorings count toward nothing, so a forest gets at most this many. */
  static final int MAX_BEAM_COLORINGS = 16;

  /** They stop when one renews less of the list than this: the threshold then hardly moves. */
  static final double FEW_NEW_TREES = 0.1;

  /**
   * Each palette tried is half as wide again. Past this one, that is so near 64 that 64 is next.
   */
  static final int WIDE_PALETTE = 36;

  /** The colorings that measure a palette. They do not count toward epsilon, so they are few. */
  static final int TRIALS = 2;

  /** A trial lists no trees, so this many steps are added for each that a coloring would list. */
  static final int STEPS_PER_LISTED_TREE = 300;

  /** After the beam colorings the threshold hardly moves, so rounds soon become long. */
  static final int FIRST_ROUND = 16;

  static final int ROUND_GROWTH = 16;

  /** A round's tasks are numbered by ints, and its end is a chance to prune the forest. */
  static final int MAX_ROUND = 1 << 30;

  /** The most colorings of a round after that many. */
  static int mostColorings(long done) {
    return (int) Math.min(MAX_ROUND, FIRST_ROUND + (ROUND_GROWTH - 1) * done);
  }

  /** The entries that a table keeps at first: a narrow beam is quick, but misses good trees. */
  int firstBeam() {
    return (int) scaled(256);
  }

  // The meter.

  /** A vertex of a random derivation takes a search among its node's choices, and a hash. */
  static final int STEPS_PER_SAMPLED_VERTEX = 5;

  /** The least steps between two ticks of the {@link SearchMeter}. */
  long stepsPerTick() {
    return scaled(Meter.STEPS_PER_CHECK);
  }

  // Batches and Spark. These change no result.

  /** A batch is long enough that a Spark job's own cost is slight, and short enough to lose. */
  static long maxBatchNanos(int cores) {
    return (cores > MANY_CORES ? 60 : 20) * 1_000_000_000L;
  }

  /** With more, each core needs several ample partitions, or the driver is kept busy. */
  private static final int MANY_CORES = 64;

  /** A small batch's pace is a poor guide, so the next is at most this many times as large. */
  static final int MAX_BATCH_GROWTH = 64;

  /** However often checkpoints are asked for, a shorter batch would be mostly overhead. */
  long minBatchNanos() {
    return scaled(200_000_000);
  }

  /**
   * The tasks of a batch before any has been timed: enough to share out, and few enough to lose.
   */
  long firstBatch() {
    return scaled(256);
  }

  /** Whether a job has more steps than threads take while Spark starts, or very many colorings. */
  static boolean paysForSpark(double steps, long colorings) {
    return steps > 1e9 || colorings > 50_000;
  }

  /** Branches that have taken this many steps are likely to take several times as many more. */
  boolean branchesPayForSpark(long steps) {
    return paysForSpark((double) steps / BRANCH_STEPS_PER_STEP / 4, 0);
  }

  private long scaled(long amount) {
    return Math.max(1, amount / divisor);
  }
}

package dev.espalier.solver.color;

/**
 * The arithmetic of the error bound. A tree of m vertices is colorful under c colors with chance p
 * = c! / ((c - m)! c^m), and a smaller one with more. So t independent colorings miss one of the k
 * best trees with chance at most k (1 - p)^t. A restriction may raise p.
 */
public record MissChance(int maxSize, int top, double epsilon, Restriction restriction) {
  public MissChance(int maxSize, int top, double epsilon) {
    this(maxSize, top, epsilon, Restriction.NONE);
  }

  public double colorfulChance(int colors) {
    return Math.max(
        Restriction.distinctChance(maxSize, colors), restriction.colorfulChance(colors));
  }

  /** Whether restricted colorings make a colorful tree more likely than uniform ones. */
  public boolean restricts(int colors) {
    return restriction.colorfulChance(colors) > Restriction.distinctChance(maxSize, colors);
  }

  /** The restriction that colorings with that many colors follow. */
  public Restriction restrictionFor(int colors) {
    return restricts(colors) ? restriction : Restriction.NONE;
  }

  /** The fewest colorings that meet epsilon. */
  public long iterations(int colors) {
    double needed = logOdds() / -StrictMath.log1p(-colorfulChance(colors));
    long iterations = Math.max(1, (long) Math.ceil(needed));
    return errorBound(colors, iterations) > epsilon ? iterations + 1 : iterations;
  }

  /** RTGnet's count, which takes e^-m for p. */
  public long paperIterations() {
    return (long) Math.ceil(StrictMath.exp(maxSize) * logOdds());
  }

  /** Never 0 by underflow, since 0 stands for a proof. */
  public double errorBound(int colors, long iterations) {
    if (maxSize == 1 || (iterations > 0 && colorfulChance(colors) == 1)) {
      return 0;
    }
    double logMiss = iterations * StrictMath.log1p(-colorfulChance(colors));
    return Math.min(1, Math.max(Double.MIN_VALUE, StrictMath.exp(StrictMath.log(top) + logMiss)));
  }

  private double logOdds() {
    return StrictMath.log(top) - StrictMath.log(epsilon);
  }
}

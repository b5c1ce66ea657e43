package dev.espalier.testing;

import dev.espalier.SearchListener;

/** A listener that asks to stop at a known point of the work, and so never by the clock. */
public final class Stops implements SearchListener {
  private final String stage;
  private final double fraction;
  private volatile boolean reached;

  private Stops(String stage, double fraction) {
    this.stage = stage;
    this.fraction = fraction;
  }

  /** When the first stage whose name begins so is reported. */
  public static Stops in(String stage) {
    return new Stops(stage, 0);
  }

  /** When that share of it is done. */
  public static Stops in(String stage, double fraction) {
    return new Stops(stage, fraction);
  }

  @Override
  public void progress(String reported, double done) {
    if (reported.startsWith(stage) && (fraction == 0 || done >= fraction)) {
      reached = true;
    }
  }

  @Override
  public boolean wantsStop() {
    return reached;
  }
}

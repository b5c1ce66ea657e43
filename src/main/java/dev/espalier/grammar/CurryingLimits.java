package dev.espalier.grammar;

import dev.espalier.base.InputException;

/**
 * The limits on currying, which can take exponential time. Work is counted and not timed, so a
 * grammar is accepted or refused alike on every machine.
 */
final class CurryingLimits {
  static final int MAX_STATES = 2000;
  static final int MAX_STEPS = 20_000;

  /** How far one head's automaton may exceed the limits before it is minimized. */
  static final int SLACK = 10;

  /** In factors of products handled; about a second. */
  private static final long MAX_WORK = 12_000_000;

  private final GrammarText source;
  private final int maxSize;
  private Rule current;
  private long work;

  CurryingLimits(GrammarText source, Rule first, int maxSize) {
    this.source = source;
    this.current = first;
    this.maxSize = maxSize;
  }

  /** Sets the rule that a refusal names. */
  void turnTo(Rule rule) {
    current = rule;
  }

  void spend(int amount) {
    work += amount;
    if (work > MAX_WORK) {
      throw refusal("takes more than the limit of " + MAX_WORK + " operations to build");
    }
  }

  /** Refuses more than {@code slack} times the limits on states and steps. */
  void checkSize(int states, int steps, int slack) {
    if (states > slack * MAX_STATES) {
      throw refusal("takes the grammar past the limit of " + MAX_STATES + " states");
    }
    if (steps > slack * MAX_STEPS) {
      throw refusal("takes the grammar past the limit of " + MAX_STEPS + " steps");
    }
  }

  private InputException refusal(String cause) {
    return source.error(
        current.offset(),
        "For trees of up to "
            + maxSize
            + " vertices, this rule's automaton "
            + cause
            + ". It must count each kind of child apart: ask for fewer kinds, use * in place of ?"
            + " and {n,m}, or lower -m.");
  }
}

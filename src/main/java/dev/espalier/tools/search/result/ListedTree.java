package dev.espalier.tools.search.result;

import dev.espalier.solver.NamedTree;
import java.math.BigDecimal;

/**
 * A row of a result, which needs no network to be understood.
 *
 * @param rank from 1
 * @param score as printed
 * @param text as printed
 */
public record ListedTree(int rank, BigDecimal score, String text, NamedTree shape) {}

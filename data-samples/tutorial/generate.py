"""Writes the tutorial's invented files into this folder. Every number in them is random.

The pathways' members are model-labelled, from textbook knowledge. Their edges are not real.
"""

import math
import random
from pathlib import Path

# Each pathway's typical log2 fold change, and its genes. The last four do not respond.
PATHWAYS = {
    "interferon response": (4.2, "STAT1 STAT2 IRF7 IRF9 ISG15 MX1 OAS1 IFIT1 IFIT3 RSAD2"),
    "chemokine signalling": (3.6, "CXCL1 CXCL2 CXCL3 CXCL5 CXCL8 CCL2 CCL5 CCL20 CXCR2 CCR1"),
    "mitosis": (-3.1, "CDK1 CCNB1 CCNA2 CDC20 PLK1 AURKA AURKB BUB1 MAD2L1 CDC25C"),
    "NF-kB signalling": (2.8, "NFKB1 NFKB2 RELA RELB NFKBIA TNFAIP3 TRAF1 BIRC3 IKBKB TNF"),
    "DNA replication": (-2.5, "MCM2 MCM3 MCM4 MCM5 MCM6 MCM7 CDC6 CDT1 CDC45 PCNA"),
    "antigen presentation": (2.3, "B2M TAP1 TAP2 TAPBP HLA-A HLA-B HLA-C PSMB8 PSMB9 ERAP1"),
    "cholesterol synthesis": (-2.1, "HMGCR HMGCS1 MVK MVD FDPS FDFT1 SQLE LSS DHCR7 IDI1"),
    "unfolded protein response": (1.3, "HSPA5 ATF4 ATF6 XBP1 DDIT3 ERN1 EIF2AK3 EDEM1 PDIA4"),
    "glycolysis": (0, "HK1 GPI PFKL ALDOA TPI1 GAPDH PGK1 PGAM1 ENO1 PKM"),
    "translation": (0, "RPL3 RPL4 RPL5 RPL7 RPL11 RPS3 RPS6 RPS8 EEF2 EIF4E"),
    "splicing": (0, "SF3B1 SF3A1 U2AF1 U2AF2 PRPF8 SNRPB SNRPD1 SNRPE SRSF1 SNRNP70"),
    "citric acid cycle": (0, "CS ACO2 IDH2 IDH3A OGDH SUCLG1 SDHA SDHB FH MDH2"),
}
OTHER_GENES = 881
OTHER_EDGES = 2000

chance = random.Random(1)
members = {name: genes.split() for name, (_, genes) in PATHWAYS.items()}
others = [f"G{number:03}" for number in range(1, OTHER_GENES + 1)]
genes = sorted(gene for own in members.values() for gene in own) + others


def effects() -> dict[str, float]:
    """A pathway's third gene does not change, like a protein that is regulated in another way."""
    effect = dict.fromkeys(genes, 0.0)
    for name, (typical, _) in PATHWAYS.items():
        for gene in members[name][:2] + members[name][3:]:
            effect[gene] = typical * chance.uniform(0.7, 1.3)
    for gene in chance.sample(others, 50):
        effect[gene] = chance.choice((-1, 1)) * chance.uniform(0.8, 2)
    return effect


def links() -> dict[tuple[str, ...], int]:
    """Confident edges within each pathway, and edges of any confidence at random."""
    scores = {}
    for _ in range(OTHER_EDGES):
        scores[tuple(sorted(chance.sample(genes, 2)))] = chance.randint(400, 950)
    for own in members.values():
        for at in range(1, len(own)):
            partner = chance.choice(own[: min(at, 4)])
            scores[tuple(sorted((own[at], partner)))] = chance.randint(750, 999)
    return scores


def result_row(gene: str, effect: float) -> tuple[str, float, float, float, float]:
    error = chance.uniform(0.2, 0.35)
    change = chance.gauss(effect, error)
    p = math.erfc(abs(change / error) / math.sqrt(2))
    return gene, chance.lognormvariate(6, 1), change, error, p


def deseq2_lines() -> list[str]:
    """As R's write.csv saves DESeq2's results, with Benjamini and Hochberg's adjustment."""
    rows = sorted((result_row(*pair) for pair in effects().items()), key=lambda row: -row[4])
    lines, adjusted = [], 1.0
    for at, (gene, mean, change, error, p) in enumerate(rows):
        adjusted = min(adjusted, p * len(rows) / (len(rows) - at))
        numbers = f"{mean:.1f},{change:.2f},{error:.2f},{change / error:.2f},{p:.3g},{adjusted:.3g}"
        lines.append(f'"{gene}",{numbers}')
    return ['"","baseMean","log2FoldChange","lfcSE","stat","pvalue","padj"', *reversed(lines)]


def write(name: str, lines: list[str]) -> None:
    (Path(__file__).parent / name).write_text("\n".join(lines) + "\n", "utf-8")


ids = {gene: f"9606.FAKE{number:04}" for number, gene in enumerate(genes, 1)}
both_ways = [
    f"{ids[a]} {ids[b]} {score}" for pair, score in links().items() for a, b in (pair, pair[::-1])
]
write("invented.protein.links.txt", ["protein1 protein2 combined_score", *sorted(both_ways)])
write(
    "invented.protein.info.txt",
    ["#string_protein_id\tpreferred_name\tprotein_size\tannotation"]
    + [f"{ids[gene]}\t{gene}\t0\tinvented" for gene in genes],
)
write("invented-deseq2.csv", deseq2_lines())
write("invented-pathways.gmt", ["\t".join([name, "na", *own]) for name, own in members.items()])

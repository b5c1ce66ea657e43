// Puts the search's report together.
"use strict";

addQuery();
const links = trees.length > 0 && addTrees();
if (trees.length > 1) {
  addUnion(links);
  addModules(links);
  addFrequencies(links);
}
if (trees.length > 0) {
  addScores(links);
}
if (data.enrichment) {
  addEnrichment(links);
}
if (data.changes) {
  addChanges(links);
}

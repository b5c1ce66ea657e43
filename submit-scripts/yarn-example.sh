#!/usr/bin/env bash
# An example to copy and adapt: a search on YARN. Only YARN on one machine has been tested.
set -euo pipefail
: "${SPARK_HOME:?must name the Spark of the cluster}" "${HADOOP_CONF_DIR:?must name its configuration}"

data=hdfs:///user/$USER/espalier
jdk=/usr/lib/jvm/java-17 # On the nodes, whose default Java is often older.

# Four cores need 4 x 512 MB of heap for tasks, and some for the network. If the driver is lost,
# YARN's second attempt resumes from the checkpoint in --out.
exec "$(dirname "$0")/submit.sh" --master yarn --deploy-mode cluster \
  --num-executors 25 --executor-cores 4 --executor-memory 3g \
  --conf "spark.yarn.appMasterEnv.JAVA_HOME=$jdk" --conf "spark.executorEnv.JAVA_HOME=$jdk" \
  -- search --network "$data/network.tsv.gz" --labels "$data/labels.tsv" \
  --grammar cascade -m 12 -k 1000 --out "$data/results"

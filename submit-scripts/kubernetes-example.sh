#!/usr/bin/env bash
# An example to copy and adapt: a search on Kubernetes. It has not been tested on such a cluster.
set -euo pipefail
: "${SPARK_HOME:?must name a Spark distribution with Kubernetes support}" "${API_SERVER:?must be https://HOST:PORT}"
: "${IMAGE:?must name a Spark image with Java 17, hadoop-aws and /opt/espalier/espalier.jar}"

data=s3a://my-bucket/espalier
export ESPALIER_JAR=local:///opt/espalier/espalier.jar # Inside the image.

# The service account must be allowed to create pods, services and config maps in the namespace.
# Four cores need 4 x 512 MB of heap for tasks, and some for the network. The driver pod's state and
# log (kubectl logs), not the exit status, tell the outcome. Nothing restarts a lost driver: submit
# again, and it resumes from the checkpoint in --out.
exec "$(dirname "$0")/submit.sh" --master "k8s://$API_SERVER" --deploy-mode cluster --name espalier \
  --conf "spark.kubernetes.container.image=$IMAGE" \
  --conf "spark.kubernetes.namespace=${NAMESPACE:-default}" \
  --conf spark.kubernetes.authenticate.driver.serviceAccountName=spark \
  --conf spark.executor.instances=25 --executor-cores 4 --executor-memory 3g \
  -- search --network "$data/network.tsv.gz" --labels "$data/labels.tsv" \
  --grammar cascade -m 12 -k 1000 --out "$data/results"

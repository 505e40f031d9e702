apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: hull-stability }
spec:
  scaleTargetRef: { name: hull-stability }
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    # A sweep keeps two chunks queued for each thread that serves it: four a replica. A lower threshold adds replicas while it lasts.
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.riverworthy.svc.cluster.local:8222
        account: $G
        stream: RIVERWORTHY_WORK
        consumer: hull-stability_chunks
        lagThreshold: '3'
    # A replica holds eight assessments at a time.
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.riverworthy.svc.cluster.local:8222
        account: $G
        stream: RIVERWORTHY_WORK
        consumer: hull-stability_assessments
        lagThreshold: '8'

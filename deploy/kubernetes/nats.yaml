apiVersion: v1
kind: ConfigMap
metadata: { name: nats }
data:
  nats.conf: |
    authorization { user: riverworthy, password: $QUOTED_PASSWORD, timeout: 20 }
---
apiVersion: v1
kind: Service
metadata: { name: nats }
spec:
  clusterIP: None
  selector: { app: nats }
  ports: [{ name: client, port: 4222 }, { name: monitor, port: 8222 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: { name: nats }
spec:
  serviceName: nats
  selector: { matchLabels: { app: nats } }
  template:
    metadata: { labels: { app: nats } }
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        { runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: nats
          image: nats:2.14.0-alpine
          args:
            [
              --config,
              /etc/riverworthy/nats.conf,
              --addr,
              0.0.0.0,
              --port,
              '4222',
              --http_port,
              '8222',
              --jetstream,
              --store_dir,
              /data,
            ]
          env:
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: nats, key: NATS_PASSWORD } } }
            # NATS parses a variable's value, and would take one that starts with a digit for a number.
            - { name: QUOTED_PASSWORD, value: '"$(NATS_PASSWORD)"' }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
          readinessProbe: { httpGet: { path: /healthz, port: 8222 } }
          # JetStream does not recover from a failed write to its disk until it is restarted.
          livenessProbe: { httpGet: { path: /healthz, port: 8222 }, periodSeconds: 30, failureThreshold: 4 }
          resources: { requests: { cpu: 100m, memory: 256Mi } }
          volumeMounts: [{ name: config, mountPath: /etc/riverworthy }, { name: data, mountPath: /data }]
      volumes: [{ name: config, configMap: { name: nats } }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 10Gi } } }

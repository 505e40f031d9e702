# What every Deployment in services.yaml has in common, as a JSON patch.
- {
    op: add,
    path: /spec/template/metadata/annotations,
    value: { prometheus.io/scrape: 'true', prometheus.io/port: '8080' },
  }
# Kubernetes would otherwise set variables such as RIVERWORTHY_PORT from the names of Services.
- { op: add, path: /spec/template/spec/enableServiceLinks, value: false }
- { op: add, path: /spec/template/spec/automountServiceAccountToken, value: false }
- { op: add, path: /spec/template/spec/terminationGracePeriodSeconds, value: 30 }
- { op: add, path: /spec/template/spec/volumes, value: [{ name: tmp, emptyDir: {} }] }
- { op: add, path: /spec/template/spec/containers/0/volumeMounts, value: [{ name: tmp, mountPath: /tmp }] }
- { op: add, path: /spec/template/spec/containers/0/ports, value: [{ name: http, containerPort: 8080 }] }
- op: add
  path: /spec/template/spec/containers/0/envFrom
  value: [{ configMapRef: { name: settings } }, { secretRef: { name: nats } }]
- op: add
  path: /spec/template/spec/containers/0/securityContext
  value:
    runAsNonRoot: true
    readOnlyRootFilesystem: true
    allowPrivilegeEscalation: false
    capabilities: { drop: [ALL] }
    seccompProfile: { type: RuntimeDefault }
# The port opens once NATS and storage answer.
- op: add
  path: /spec/template/spec/containers/0/startupProbe
  value: { httpGet: { path: /health/live, port: http }, periodSeconds: 2, failureThreshold: 90 }
- op: add
  path: /spec/template/spec/containers/0/livenessProbe
  value: { httpGet: { path: /health/live, port: http }, timeoutSeconds: 5, failureThreshold: 6 }
- op: add
  path: /spec/template/spec/containers/0/readinessProbe
  value: { httpGet: { path: /health/ready, port: http }, timeoutSeconds: 6, periodSeconds: 5 }

# Probes, security settings and the common environment come from every-service.yaml.
apiVersion: v1
kind: Service
metadata: { name: orchestrator }
spec:
  selector: { app: orchestrator }
  ports: [{ name: http, port: 80, targetPort: http }]
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: orchestrator }
spec:
  replicas: 2
  selector: { matchLabels: { app: orchestrator } }
  template:
    metadata: { labels: { app: orchestrator } }
    spec:
      containers:
        - name: orchestrator
          image: riverworthy
          command: [node, dist/orchestrator/main.js]
          # Each of up to two reports at a time adds as much as 600 MB.
          resources: { requests: { cpu: 500m, memory: 1Gi } }
          env:
            - { name: MONGODB_URL, valueFrom: { secretKeyRef: { name: mongodb, key: MONGODB_URL } } }
            - {
                name: RIVERWORTHY_ADMIN_TOKEN,
                valueFrom: { secretKeyRef: { name: admin, key: RIVERWORTHY_ADMIN_TOKEN } },
              }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: vessel-identification }
spec:
  selector: { matchLabels: { app: vessel-identification } }
  template:
    metadata: { labels: { app: vessel-identification } }
    spec:
      containers:
        - name: vessel-identification
          image: riverworthy
          command: [node, dist/vessel-identification/main.js]
          resources: { requests: { cpu: 100m, memory: 512Mi } }
          env:
            - { name: MONGODB_URL, valueFrom: { secretKeyRef: { name: mongodb, key: MONGODB_URL } } }
            - name: RIVERWORTHY_SECRETS_KEY
              valueFrom: { secretKeyRef: { name: register, key: RIVERWORTHY_SECRETS_KEY, optional: true } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: hull-stability }
spec:
  selector: { matchLabels: { app: hull-stability } }
  template:
    metadata: { labels: { app: hull-stability } }
    spec:
      containers:
        - name: hull-stability
          image: riverworthy
          command: [node, dist/hull-stability/main.js]
          resources: { requests: { cpu: '2', memory: 1Gi } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: anchoring-mooring }
spec:
  selector: { matchLabels: { app: anchoring-mooring } }
  template:
    metadata: { labels: { app: anchoring-mooring } }
    spec:
      containers:
        - name: anchoring-mooring
          image: riverworthy
          command: [node, dist/anchoring-mooring/main.js]
          resources: { requests: { cpu: 100m, memory: 256Mi } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: lifesaving-fire }
spec:
  selector: { matchLabels: { app: lifesaving-fire } }
  template:
    metadata: { labels: { app: lifesaving-fire } }
    spec:
      containers:
        - name: lifesaving-fire
          image: riverworthy
          command: [node, dist/lifesaving-fire/main.js]
          resources: { requests: { cpu: 100m, memory: 256Mi } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: floating-equipment }
spec:
  selector: { matchLabels: { app: floating-equipment } }
  template:
    metadata: { labels: { app: floating-equipment } }
    spec:
      containers:
        - name: floating-equipment
          image: riverworthy
          command: [node, dist/floating-equipment/main.js]
          resources: { requests: { cpu: 100m, memory: 256Mi } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: ship-systems }
spec:
  selector: { matchLabels: { app: ship-systems } }
  template:
    metadata: { labels: { app: ship-systems } }
    spec:
      containers:
        - name: ship-systems
          image: riverworthy
          command: [node, dist/ship-systems/main.js]
          resources: { requests: { cpu: 100m, memory: 256Mi } }

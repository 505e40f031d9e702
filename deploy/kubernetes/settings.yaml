apiVersion: v1
kind: ConfigMap
metadata: { name: settings }
data:
  NATS_URL: nats://nats:4222
  NATS_USER: riverworthy
  RIVERWORTHY_THREADS: '2'
  # The only folder that a pod can write.
  RIVERWORTHY_MESH_CACHE: /tmp/meshes

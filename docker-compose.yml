# The whole system on one Docker host. docs/deployment.md has the steps.
name: riverworthy

x-bus: &bus
  NATS_URL: nats://nats:4222
  NATS_USER: riverworthy
  NATS_PASSWORD: ${NATS_PASSWORD:?Set NATS_PASSWORD in .env}

x-storage: &storage
  MONGODB_URL: mongodb://riverworthy:${MONGODB_PASSWORD:?Set MONGODB_PASSWORD in .env}@mongodb:27017/riverworthy?authSource=admin

x-needs-storage: &needs-storage
  nats: { condition: service_started }
  mongodb: { condition: service_healthy }

x-service: &service
  build: { context: ., dockerfile: deploy/Dockerfile }
  environment: *bus
  depends_on: [nats]
  restart: unless-stopped
  stop_grace_period: 30s
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

services:
  nats:
    image: nats:2.14.0-alpine
    command:
      [--config, /etc/riverworthy/nats.conf, --addr, 0.0.0.0, --port, '4222', --jetstream, --store_dir, /data]
    configs: [{ source: nats, target: /etc/riverworthy/nats.conf }]
    volumes: ['nats:/data']
    restart: unless-stopped

  mongodb:
    # A new installation sets 7.0, since 8.0 does not start on Linux 6.19 to 7.0.13. Without the variable
    # it stays 8.0, because 7.0 cannot open a volume that 8.0 has made.
    image: mongo:${MONGODB_VERSION:-8.0}
    environment:
      MONGO_INITDB_ROOT_USERNAME: riverworthy
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD:?Set MONGODB_PASSWORD in .env}
    volumes: ['mongodb:/data/db']
    # By name: at its first start the image runs a temporary server on loopback, which must not count.
    healthcheck:
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, 'db.adminCommand({ ping: 1 })']
      interval: 10s
      timeout: 10s
      start_period: 120s
    restart: unless-stopped

  orchestrator:
    <<: *service
    command: [node, dist/orchestrator/main.js]
    environment:
      <<: [*bus, *storage]
      RIVERWORTHY_ADMIN_TOKEN: ${RIVERWORTHY_ADMIN_TOKEN:?Set RIVERWORTHY_ADMIN_TOKEN in .env}
    # Further settings, such as those of OIDC.
    env_file: [{ path: orchestrator.env, required: false }]
    depends_on: *needs-storage
    ports: ['127.0.0.1:8080:8080']

  vessel-identification:
    <<: *service
    command: [node, dist/vessel-identification/main.js]
    environment:
      <<: [*bus, *storage]
      RIVERWORTHY_SECRETS_KEY: ${RIVERWORTHY_SECRETS_KEY:-}
    depends_on: *needs-storage
    volumes: ['register:/data']

  hull-stability:
    <<: *service
    command: [node, dist/hull-stability/main.js]
    environment:
      <<: *bus
      RIVERWORTHY_THREADS: ${HULL_STABILITY_THREADS:-2}

  anchoring-mooring:
    <<: *service
    command: [node, dist/anchoring-mooring/main.js]

  lifesaving-fire:
    <<: *service
    command: [node, dist/lifesaving-fire/main.js]

  floating-equipment:
    <<: *service
    command: [node, dist/floating-equipment/main.js]

  ship-systems:
    <<: *service
    command: [node, dist/ship-systems/main.js]

configs:
  nats:
    content: |
      authorization { user: riverworthy, password: "${NATS_PASSWORD:?Set NATS_PASSWORD in .env}", timeout: 20 }

volumes:
  nats:
  mongodb:
  register:

# One image for every service. From the project's root: docker build -f deploy/Dockerfile -t riverworthy .
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production RIVERWORTHY_HOST=0.0.0.0 RIVERWORTHY_PORT=8080 RIVERWORTHY_DATA_DIR=/data
RUN install -d -o node -g node /data
WORKDIR /app
COPY --from=build /app/package.json package.json
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/examples examples
COPY --from=build /app/dist dist
COPY --from=build /app/deploy/ready.mjs ready.mjs
# The image's "node" user, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=60s CMD ["node", "ready.mjs"]
CMD ["node", "dist/orchestrator/main.js"]

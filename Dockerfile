# The mock server. docs/docker.md says how to use it.
FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json tsconfig.json tsconfig.build.json ./
RUN npm ci --ignore-scripts
COPY tools/build.ts tools/
COPY src src
RUN npm run build
RUN npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY wsdl wsdl
COPY xsd xsd
COPY schema schema
RUN install -d -o node -g node /mock
USER node
VOLUME /mock
EXPOSE 4046 4047 4048
# connection.json has the control port, which flags can move. With another --dir, the default port is tried.
HEALTHCHECK --interval=5s --timeout=3s --start-period=10s CMD ["node", "-e", "let port = 4048; try { port = new URL(require('/mock/connection.json').controlUrl).port } catch {} fetch('http://127.0.0.1:' + port + '/health').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/cli/main.js", "mock", "--dir", "/mock", "--host", "0.0.0.0"]

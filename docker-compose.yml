# PostgreSQL, one API node and any number of workers. See docs/container.md.
x-node: &node
  build: .
  restart: unless-stopped
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres:
      condition: service_healthy

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/rotamaton
  SPRING_DATASOURCE_USERNAME: rotamaton
  SPRING_DATASOURCE_PASSWORD: &password ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
  ROTAMATON_API_KEYS: ${ROTAMATON_API_KEYS:?Set ROTAMATON_API_KEYS to a comma-separated list of owner:key}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: rotamaton
      POSTGRES_USER: rotamaton
      POSTGRES_PASSWORD: *password
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that creates the database at the first start already answers on the Unix socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rotamaton]
      interval: 3s
      retries: 20

  api:
    <<: *node
    environment:
      <<: *settings
      ROTAMATON_ROLE: api
    mem_limit: ${API_MEMORY:-1g}
    ports:
      - "${API_ADDRESS:-127.0.0.1}:${API_PORT:-8080}:8080"

  worker:
    <<: *node
    environment:
      <<: *settings
      ROTAMATON_ROLE: worker
      ROTAMATON_WORKERS: ${JOBS_PER_WORKER:-2}
    mem_limit: ${WORKER_MEMORY:-4g}

volumes:
  database:

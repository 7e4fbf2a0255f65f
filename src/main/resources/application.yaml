server:
  address: 127.0.0.1
  port: 8080
  # A client that sends all of its body before it reads would otherwise see a reset instead of a refusal.
  tomcat.max-swallow-size: 1GB

spring:
  application.name: rotamaton
  main.banner-mode: "off"
  # ProblemReportValve takes the place of the /error page.
  autoconfigure.exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  # JdbcClient translates exceptions itself, so the repositories need no proxies.
  persistence.exceptiontranslation.enabled: false
  # The answer to a waiting request is a second dispatch of one that has passed already.
  security.filter.dispatcher-types: request, error
  # Fields keep their order, and texts their escapes.
  jackson.use-jackson2-defaults: true
  # One thread for each periodic task, so that storing a large roster never delays a stop.
  task.scheduling.pool.size: 8
  # For PostgreSQL; the embedded store makes its own pools.
  datasource.hikari:
    # An outage is answered with 503 after this long.
    connection-timeout: 2000
    validation-timeout: 1000
    exception-override-class-name: dev.rotamaton.store.ReadOnlyEviction
    # A node that is frozen in a transaction must not keep a job's row from its successor.
    connection-init-sql: set idle_in_transaction_session_timeout = '10s'
    data-source-properties:
      connectTimeout: "5"
      socketTimeout: "30"
      # The detail of an error quotes the row.
      logServerErrorDetail: "false"
  flyway:
    connect-retries: 5
    # This lock would sit in an idle transaction for as long as a migration takes.
    postgresql.transactional-lock: false
  # Bodies are read by the routes alone, never as forms.
  servlet.multipart.enabled: false
  mvc:
    # Above the longest ?wait=, which has a timer of its own.
    async.request-timeout: 90s
    formcontent.filter.enabled: false
    servlet.load-on-startup: 1
    log-resolved-exception: false

management:
  endpoints.web.exposure.include: health, prometheus
  endpoint.health:
    probes.enabled: true
    # Not in liveness: restarting a node does not bring its database back, and would lose running work.
    group.readiness.include: readinessState, database
  health.db.enabled: false
  # The series named *_active_seconds.
  metrics.observations.include-active-long-task-timer: true
  # A timer for each security filter costs more than the filters.
  observations.enable.spring.security: false

springdoc:
  # The document is written by hand; see OpenApiDocument.
  api-docs.enabled: false
  swagger-ui:
    enabled: true
    url: /v3/api-docs
    disable-swagger-default-url: true
    try-it-out-enabled: true

logging.level:
  # At INFO, Tomcat quotes a malformed header line, which may hold a key.
  org.apache.coyote: warn
  com.zaxxer.hikari: warn
  com.github.kagkarlsson: warn
  org.flywaydb: warn
  # SqliteLibrary reports a failure to load, with the remedy.
  org.sqlite.SQLiteJDBCLoader: "off"
  org.springframework.web.servlet.PageNotFound: error

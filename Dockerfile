# Needs JDK 17 or later and Maven 3.8 or later.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# Needs Java 17 or later, bash, useradd and, for OR-Tools, glibc.
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package
# OR-Tools brings 20 MB or more of native code for each of five platforms. Only this one's stays.
RUN java -Djarmode=tools -jar target/rotamaton.jar extract --layers --destination layers \
 && find layers -name 'ortools-*.jar' ! -name 'ortools-java-*' ! -name "ortools-linux-$(uname -m | tr _ -)-*" -delete

FROM ${RUNTIME_IMAGE}
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin rotamaton \
 && install -d -m 700 -o rotamaton -g rotamaton /data
WORKDIR /app
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001:10001
# A container's own loopback cannot be published. On this address the service refuses to start without API keys.
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 ROTAMATON_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
# In bash alone, since not every base image has curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && read -r _ status _ <&3 && [ \"$status\" = 200 ]"]
# The rest of the memory is for CP-SAT, which allocates outside the heap.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/app/rotamaton.jar"]

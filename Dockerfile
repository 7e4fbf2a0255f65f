ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY . .
RUN ./mvnw --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

FROM ${RUNTIME_IMAGE}
RUN useradd --system --uid 10001 rotamaton && install -d -o rotamaton /data
COPY --from=build /build/target/rotamaton.jar /app/rotamaton.jar
USER 10001
# The container's own loopback cannot be published. Choose who may connect when you publish the port.
ENV SERVER_ADDRESS=0.0.0.0 ROTAMATON_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/app/rotamaton.jar"]

package dev.rotamaton;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the rostering service. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class RotamatonApplication {
    public static void main(String[] args) {
        SpringApplication.run(RotamatonApplication.class, args);
    }
}

package dev.rotamaton.access;

import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Sets up Spring Security. With keys, every path needs one unless it is listed here as open. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(AccessConfiguration.class);
    private static final String ALLOW_NETWORK = "rotamaton.allow-unauthenticated-network";
    private static final List<String> OPEN_PATHS = List.of(
            "/",
            "/index.html",
            "/page/**",
            // A person's link holds a secret of its own.
            "/my/**",
            "/actuator/health/**",
            "/swagger-ui.html",
            "/swagger-ui/**",
            "/v3/api-docs/**");

    @Bean
    SecurityFilterChain accessRules(
            HttpSecurity http,
            Environment environment,
            ServerProperties server,
            @Value("${" + ALLOW_NETWORK + ":false}") boolean allowNetwork)
            throws Exception {
        // There are no cookies or sessions, so a forged request has no credentials to ride on.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        ApiKeys keys = ApiKeys.of(environment);
        if (keys.isEmpty()) {
            checkKeylessAddress(server.getAddress(), allowNetwork);
            return http.addFilterBefore(new KeylessFilter(allowNetwork), AnonymousAuthenticationFilter.class)
                    .build();
        }
        return http.addFilterBefore(new BearerFilter(keys), AnonymousAuthenticationFilter.class)
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                        (request, response, cause) -> BearerFilter.challenge(request, response)))
                .authorizeHttpRequests(requests -> requests.requestMatchers(OPEN_PATHS.stream()
                                .map(PathPatternRequestMatcher.withDefaults()::matcher)
                                .toArray(RequestMatcher[]::new))
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .build();
    }

    /** Strict on paths alone. Its checks of headers and parameters would throw inside routes, which have their own. */
    @Bean
    HttpFirewall firewall() {
        var firewall = new StrictHttpFirewall();
        firewall.setAllowedHeaderValues(value -> true);
        firewall.setAllowedParameterNames(name -> true);
        firewall.setUnsafeAllowAnyHttpMethod(true);
        return firewall;
    }

    /** No address means all of them. */
    static void checkKeylessAddress(@Nullable InetAddress address, boolean allowNetwork) {
        if (allowNetwork) {
            LOG.warn("There are no API keys: whoever can reach the service can read and delete every job.");
        } else if (address == null || !address.isLoopbackAddress()) {
            throw new AccessSettingsException(
                    "server.address is not loopback, and there are no API keys: anyone on the network could read and"
                            + " delete every job.",
                    "Set rotamaton.api-keys, as in ROTAMATON_API_KEYS=OWNER:KEY. If something else controls access, set "
                            + ALLOW_NETWORK + "=true.");
        }
    }
}

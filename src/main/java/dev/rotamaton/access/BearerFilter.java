package dev.rotamaton.access;

import dev.rotamaton.web.ProblemJson;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Makes the owner of a request's key its principal. Whether the route needs one is decided later in the chain. */
final class BearerFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final ApiKeys keys;

    BearerFilter(ApiKeys keys) {
        this.keys = keys;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        keyOf(request)
                .flatMap(keys::ownerOf)
                .map(owner -> UsernamePasswordAuthenticationToken.authenticated(owner, "", List.of()))
                .ifPresent(caller -> SecurityContextHolder.setContext(new SecurityContextImpl(caller)));
        chain.doFilter(request, response);
    }

    /** The answer to a request that needed a key, as in RFC 6750. */
    static void challenge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean sent = keyOf(request).isPresent();
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"rotamaton\"" + (sent ? ", error=\"invalid_token\"" : ""));
        ProblemJson.send(
                response,
                HttpStatus.UNAUTHORIZED,
                sent
                        ? "This API key is not known. Send the key alone, without its owner, or ask the operator for one."
                        : "This route needs an API key. Send it in the header 'Authorization: Bearer KEY'.");
    }

    private static Optional<String> keyOf(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }
}

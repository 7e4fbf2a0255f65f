package dev.rotamaton.access;

import dev.rotamaton.web.ProblemJson;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Guards a service that has no keys. A browser on the same machine reaches loopback for any web page: either under the
 * page's own name, pointed at 127.0.0.1, which shows in {@code Host}, or across origins, which shows in {@code Origin} or
 * {@code Sec-Fetch-Site}.
 */
final class KeylessFilter extends OncePerRequestFilter {
    /** Matched as text, since what a name resolves to is up to whoever owns the name. */
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)(%\\w+)?]?", Pattern.CASE_INSENSITIVE);

    private static final Pattern PORT = Pattern.compile(":\\d*$");
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");

    private final boolean servesNetwork;

    KeylessFilter(boolean servesNetwork) {
        this.servesNetwork = servesNetwork;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!servesNetwork && !isLocal(request)) {
            ProblemJson.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "Without API keys the service answers only on its own machine, with a Host of localhost, 127.0.0.1"
                            + " or [::1]. Use one of those, or set rotamaton.api-keys.");
        } else if (isFromAnotherPage(request)) {
            ProblemJson.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "A web page of another Origin may not use this service. Call it from a program or from its own"
                            + " pages.");
        } else {
            chain.doFilter(request, response);
        }
    }

    /** The peer matters where a separate management port listens on other addresses. Only HTTP/1.0 may omit the host. */
    private static boolean isLocal(HttpServletRequest request) {
        String host = request.getHeader(HttpHeaders.HOST);
        return LOOPBACK.matcher(request.getRemoteAddr()).matches()
                && (host == null
                        || LOOPBACK.matcher(PORT.matcher(host).replaceFirst("")).matches());
    }

    private static boolean isFromAnotherPage(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null) {
            String host = request.getHeader(HttpHeaders.HOST);
            return !origin.equalsIgnoreCase("http://" + host) && !origin.equalsIgnoreCase("https://" + host);
        }
        // Images, scripts and frames are fetched without an Origin. Following a link is harmless.
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null && OTHER_SITES.contains(site) && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
    }
}

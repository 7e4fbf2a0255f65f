package dev.rotamaton.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses query parameters that would be dropped in silence: unknown, repeated or badly encoded ones. */
final class KnownParameters implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        String query = request.getQueryString();
        if (query != null && handler instanceof HandlerMethod route) {
            check(query, declaredBy(route));
        }
        return true;
    }

    private static void check(String query, List<String> known) {
        Set<String> seen = new HashSet<>();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&")) {
            String name = decode(pair).split("=", 2)[0];
            if (!known.contains(name)) {
                String advice = known.isEmpty() ? "none" : String.join(", ", known);
                throw Refusal.ofParameter(
                        name, "Unknown query parameter '%s'. This route takes %s.".formatted(name, advice));
            }
            if (!seen.add(name)) {
                throw Refusal.ofParameter(name, "Give the query parameter '%s' only once.".formatted(name));
            }
        }
    }

    private static String decode(String pair) {
        try {
            return URLDecoder.decode(pair, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    HttpStatus.BAD_REQUEST,
                    "'" + pair + "' in the query is badly encoded. Write a percent sign as %25.");
        }
    }

    static List<String> declaredBy(HandlerMethod route) {
        List<String> names = new ArrayList<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null) {
                names.add(declared.name().isEmpty() ? parameter.getParameter().getName() : declared.name());
            }
        }
        return names;
    }
}

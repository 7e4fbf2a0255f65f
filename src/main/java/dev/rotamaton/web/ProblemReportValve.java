package dev.rotamaton.web;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Problem details, in place of Tomcat's HTML, for requests that fail before they reach a route. */
final class ProblemReportValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        HttpStatus status = HttpStatus.resolve(response.getStatus());
        if (status == null || !status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        String problem = ProblemJson.of(status, adviceOn(status));
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding("UTF-8");
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(problem);
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            getContainer().getLogger().debug("The client left before its error report was sent", e);
        }
    }

    private static String adviceOn(HttpStatus status) {
        return switch (status) {
            case BAD_REQUEST ->
                "The request is not valid HTTP, or its path is ambiguous. Percent-encode the URL, leave '//', '..', ';'"
                        + " and '%25' out of its path, and check the headers and their size.";
            case UNSUPPORTED_MEDIA_TYPE -> "Name the type of the body in full, as in 'Content-Type: application/json'.";
            default -> "The server could not take this request.";
        };
    }
}

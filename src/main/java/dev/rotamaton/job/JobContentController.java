package dev.rotamaton.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.rotamaton.web.Owner;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;

/** The routes that serve what a job holds. Stored JSON goes out as it is, unparsed. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
class JobContentController {
    private final JobService jobs;

    JobContentController(JobService jobs) {
        this.jobs = jobs;
    }

    @GetMapping(path = "/request", produces = APPLICATION_JSON_VALUE)
    byte[] request(Owner owner, @PathVariable String id) {
        return jobs.request(jobs.get(owner, id)).getBytes(UTF_8);
    }

    @GetMapping(path = "/progress", produces = APPLICATION_JSON_VALUE)
    byte[] progress(Owner owner, @PathVariable String id) {
        return ("{\"improvements\":" + jobs.improvements(jobs.get(owner, id)) + "}").getBytes(UTF_8);
    }

    @GetMapping("/result")
    ResponseEntity<byte[]> result(
            Owner owner,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String format,
            NativeWebRequest request)
            throws HttpMediaTypeNotAcceptableException {
        ResultFormat chosen =
                ResultFormat.choose(format, new HeaderContentNegotiationStrategy().resolveMediaTypes(request));
        String result = jobs.result(jobs.get(owner, id));
        byte[] body =
                switch (chosen) {
                    case JSON -> result.getBytes(UTF_8);
                };
        return ResponseEntity.ok()
                .contentType(chosen.mediaType())
                .varyBy(HttpHeaders.ACCEPT)
                .body(body);
    }
}

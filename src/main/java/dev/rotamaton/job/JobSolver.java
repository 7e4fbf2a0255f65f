package dev.rotamaton.job;

import dev.rotamaton.format.json.JobRequest;
import dev.rotamaton.format.json.JobRequestReader;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.solver.Control;
import dev.rotamaton.solver.Result;
import dev.rotamaton.solver.Rostering;
import org.springframework.stereotype.Component;

/** The step from a stored request into the solver library. */
@Component
class JobSolver {
    private final Limits limits;

    JobSolver(Limits limits) {
        this.limits = limits;
    }

    Result solve(String storedRequest, Control control) {
        JobRequest request = JobRequestReader.readStored(JsonText.parse(storedRequest), limits);
        return Rostering.solve(request.problem(), request.options(), limits, control);
    }
}

package dev.rotamaton.benchmark;

import dev.rotamaton.benchmark.input.JobSources;
import dev.rotamaton.format.json.request.JobRequest;
import dev.rotamaton.format.json.request.JobRequestReader;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.LargestRotations;
import dev.rotamaton.testing.LargestWard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** A benchmark's arguments: paths, and settings written as {@code name=value}. */
public record Settings(List<Path> paths, Map<String, String> values) {
    static Settings parse(List<String> arguments) {
        List<Path> paths = new ArrayList<>();
        Map<String, String> values = new HashMap<>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            if (parts.length == 2) {
                values.put(parts[0], parts[1]);
            } else {
                paths.add(Path.of(argument));
            }
        }
        return new Settings(paths, values);
    }

    public String text(String name, String absent) {
        return values.getOrDefault(name, absent);
    }

    public int number(String name, int absent) {
        return Integer.parseInt(text(name, Integer.toString(absent)));
    }

    /** The files given, with each folder replaced by the files in it. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try (Stream<Path> found = Files.walk(path, 1)) {
                found.filter(Files::isRegularFile).sorted().forEach(files::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    /** The requests in the files, then those that {@code generated}, {@code workplaces} and {@code largest} ask for, if their names match {@code only}. */
    public List<ObjectNode> requests() {
        List<ObjectNode> requests = Stream.of(
                        files().stream()
                                .flatMap(file -> JobSources.in(file).stream())
                                .toList(),
                        JobSources.generated(number("generated", 0), number("generatorSeed", 1)),
                        JobSources.workplaces(number("workplaces", 0), number("generatorSeed", 1)),
                        largest())
                .flatMap(List::stream)
                .filter(request -> request.path("name").asString().matches(text("only", ".*")))
                .toList();
        if (requests.isEmpty()) {
            throw new IllegalArgumentException(
                    "No job was found. Name a file or folder of job requests or instances, or give generated=200.");
        }
        return requests;
    }

    public List<JobRequest> jobs() {
        return requests().stream()
                .map(json -> JobRequestReader.read(json, Definitions.NONE, Limits.DEFAULT))
                .toList();
    }

    private List<ObjectNode> largest() {
        return Boolean.parseBoolean(text("largest", "false"))
                ? Stream.concat(LargestRotations.all().stream(), Stream.of(LargestWard.request(), largestShop()))
                        .toList()
                : List.of();
    }

    /** The example shop with the most people, and the most days that so many may have. */
    private static ObjectNode largestShop() {
        ObjectNode request = DatedScale.times((ObjectNode) Examples.file("shop"), 80);
        request.put("name", "largest-shop").withObject("problem").put("days", 100);
        return request;
    }
}

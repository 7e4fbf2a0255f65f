package dev.rotamaton.benchmark.peers;

import dev.rotamaton.roster.Along;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Forbid;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Stretch;
import java.util.ArrayList;
import java.util.List;

/** A job's rules as sets of symbols, for the peers that use no automaton. A ban is a forbidden sequence of sets. */
record PlainRules(List<Block> blocks, List<boolean[][]> bans) {
    record Block(boolean[] inside, Bounds length) {}

    static PlainRules of(Rotation rotation) {
        Frame frame = rotation.problem().cycle(rotation.teams());
        List<Block> blocks = new ArrayList<>();
        List<boolean[][]> bans = new ArrayList<>();
        for (PostedRule posted : rotation.problem().rules()) {
            boolean cyclic = posted.along() == Along.CYCLE && posted.wrap();
            if (cyclic && posted.rule() instanceof Stretch stretch) {
                blocks.add(new Block(frame.set(stretch.of()), stretch.length()));
            } else if (cyclic
                    && posted.rule() instanceof Forbid forbid
                    && forbid.startsOn().equals(Forbid.ANY_DAY)
                    && forbid.sequence().size() <= rotation.cells()) {
                bans.add(forbid.sequence().stream().map(frame::set).toArray(boolean[][]::new));
            } else {
                throw new Peer.Refused("the rule at " + RotatingProblem.rulePointer(blocks.size() + bans.size()));
            }
        }
        return new PlainRules(blocks, bans);
    }
}

package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableLimits;
import dev.rotamaton.roster.Limits;

/** What all the steps of one import share. */
record SheetContext(SheetOptions options, Limits limits, TableLimits sizes, Budget budget, Report report) {}

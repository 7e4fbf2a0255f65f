const UNDO_STEPS = 200;

/** @param {EditedCell} cell */
function keyOf({ employee, day }) {
  return `${day} ${employee}`;
}

/** The cells of a roster that were changed or pinned by hand, with their undo steps. */
export class HandEdits {
  /** @type {Edits[]} */
  #earlier = [];
  /** @type {Map<string, Edits["changes"][number]>} */
  #changes = new Map();
  /** Cells that are pinned here but not by the problem, or the reverse. @type {Map<string, EditedCell>} */
  #toggled = new Map();

  /** @returns {Edits} */
  get all() {
    return { changes: [...this.#changes.values()], toggledPins: [...this.#toggled.values()] };
  }

  get hasChanges() {
    return this.#changes.size > 0;
  }

  get hasToggledPins() {
    return this.#toggled.size > 0;
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {EditedCell} cell */
  changeAt(cell) {
    return this.#changes.get(keyOf(cell));
  }

  /** @param {EditedCell} cell */
  isToggled(cell) {
    return this.#toggled.has(keyOf(cell));
  }

  /** @param {Edits} [edits] */
  restore(edits) {
    this.#changes = new Map(edits?.changes.map((change) => [keyOf(change), change]));
    this.#toggled = new Map(edits?.toggledPins.map((cell) => [keyOf(cell), cell]));
  }

  /** @param {Row[]} rows @param {string[]} knownPosts @returns {Row[]} */
  applyTo(rows, knownPosts) {
    const touched = new Set(this.all.changes.map(({ employee }) => employee));
    return rows.map((row) => {
      if (!touched.has(row.id)) return row;
      const changes = row.days.map((_, day) => this.changeAt({ employee: row.id, day }));
      const posts = row.posts?.map(
        (post, day) => (changes[day] ? knownPosts.find((known) => known === changes[day]?.post) : post) ?? null,
      );
      const duties = changes.map((change, day) => (change ? change.timetable : row.duties?.[day]) ?? null);
      return {
        id: row.id,
        days: row.days.map((symbol, day) => changes[day]?.shift ?? symbol),
        ...(posts && { posts }),
        ...((row.duties || duties.some(Boolean)) && { duties }),
      };
    });
  }

  /** What follows is one undo step. */
  beginStep() {
    this.#earlier = [...this.#earlier.slice(1 - UNDO_STEPS), this.all];
  }

  undo() {
    this.restore(this.#earlier.pop() ?? this.all);
  }

  /** @param {EditedCell} cell @param {Duty | undefined} duty none for the original's */
  change(cell, duty) {
    if (duty === undefined) this.#changes.delete(keyOf(cell));
    else this.#changes.set(keyOf(cell), { ...cell, ...duty });
  }

  /** @param {EditedCell} cell */
  toggle(cell) {
    if (!this.#toggled.delete(keyOf(cell))) this.#toggled.set(keyOf(cell), cell);
  }
}

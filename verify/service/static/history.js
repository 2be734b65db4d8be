// Undo and redo, over states that are strings. The steps outlive a reload, as far as there is room.
const MOST_STEPS = 100;

export class History {
  #steps = JSON.parse(sessionStorage.getItem("history")) ?? { undo: [], redo: [] };
  #run; // what the last step was typed into
  #buttons;
  #present;

  constructor(undo, redo, present, restore) {
    this.#buttons = { undo, redo };
    this.#present = present;
    for (const [from, to] of [["undo", "redo"], ["redo", "undo"]]) {
      this.#buttons[from].onclick = () => {
        this.#steps[to].push(present());
        this.#run = undefined;
        restore(this.#steps[from].pop());
        this.#changed();
      };
    }
    // A field has an undo of its own.
    document.addEventListener("keydown", (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.target.matches("input, textarea")) return;
      ({ KeyZ: event.shiftKey ? redo : undo, KeyY: redo })[event.code]?.click();
    });
    document.addEventListener("focusout", () => (this.#run = undefined));
    this.#changed();
  }

  // Call it before a change. Changes in a row with the same `run` are one step.
  keep(run) {
    const present = this.#present();
    if (present && !(run && run === this.#run)) this.#steps.undo = [...this.#steps.undo, present].slice(-MOST_STEPS);
    this.#run = run;
    this.#steps.redo = [];
    this.#changed();
  }

  // Call it after a change, which is no step if it came to nothing.
  settled() {
    if (this.#steps.undo.at(-1) !== this.#present()) return;
    this.#steps.undo.pop();
    this.#run = undefined;
    this.#changed();
  }

  #changed() {
    for (const [way, button] of Object.entries(this.#buttons)) button.disabled = !this.#steps[way].length;
    const steps = JSON.stringify(this.#steps);
    if (steps.length < 1e6) sessionStorage.setItem("history", steps);
    else sessionStorage.removeItem("history");
  }
}

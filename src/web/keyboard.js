// Turns the browser's keys into the app's, by their names in `record --keys`, and leaves the browser its own.
class Keyboard {
  static #NAMES = { ArrowLeft: "Left", ArrowRight: "Right", ArrowUp: "Up", ArrowDown: "Down", Escape: "Esc" };
  // These would scroll the page, even where the app has no use for them.
  static #SCROLLING = [" ", "Up", "Down", "PageUp", "PageDown", "Home", "End"];

  #app;
  #field;
  // What the field held when the app last heard of it.
  #sent = [];
  #wasIdleEsc = false;

  // `app` has `press(name)`, which says whether the key did anything, `paste(text)` and `takesText()`.
  constructor(app, pane, field) {
    this.#app = app;
    this.#field = field;
    addEventListener("keydown", (event) => {
      if (event.target === pane || event.target === document.body) this.#onScreen(event);
    });
    addEventListener("paste", (event) => {
      if (event.target === field) return;
      app.paste(event.clipboardData.getData("text"));
      event.preventDefault();
    });
    field.addEventListener("input", () => this.#onInput());
    field.addEventListener("keydown", ({ key }) => {
      if (key === "Enter" || (key === "Backspace" && field.value === "")) this.press(key);
    });
  }

  // A key that is not text starts the field afresh.
  press(name) {
    this.#field.value = "";
    this.#sent = [];
    return this.#app.press(name);
  }

  #onScreen(event) {
    if (event.key === "Shift") return;
    const isLeaving = event.key === "Tab" && (event.shiftKey || this.#wasIdleEsc);
    const name = isLeaving ? null : this.#nameOf(event);
    const isUsed = name !== null && this.press(name);
    this.#wasIdleEsc = name === "Esc" && !isUsed;
    if (isUsed || Keyboard.#SCROLLING.includes(name)) event.preventDefault();
  }

  #nameOf(event) {
    const isCharacter = [...event.key].length === 1;
    // AltGr and a Mac's Option key type brackets on many layouts.
    const isOption = event.altKey && !event.ctrlKey && !/\w/.test(event.key);
    const isComposed = isCharacter && (event.getModifierState("AltGraph") || isOption);
    if (event.ctrlKey && event.key === "u" && this.#app.takesText()) return "Ctrl-U";
    if (!isComposed && (event.ctrlKey || event.metaKey || event.altKey)) return null;
    return Keyboard.#NAMES[event.key] ?? event.key;
  }

  // A phone's keyboard names no keys, and may rewrite a whole word; so the change is found by comparing.
  #onInput() {
    const typed = [...this.#field.value];
    let kept = 0;
    while (kept < this.#sent.length && this.#sent[kept] === typed[kept]) kept++;
    for (let k = kept; k < this.#sent.length; k++) this.#app.press("Backspace");
    this.#sent = typed;
    if (typed.length > kept) this.#app.paste(typed.slice(kept).join(""));
  }
}

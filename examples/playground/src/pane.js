import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { editableState } from './editor.js';
import { decode, droppedFiles, pickedFiles } from './reading.js';

/** An editor for some files, one at a time, with their diagnostics marked in the text and the gutter. */
export class Pane {
  /** The path of the file in the editor. */
  path;
  /** The editor's state for each file, by path. That of the file in the editor may be out of date. */
  #states = new Map();
  #diagnostics = [];
  #view;
  #chooser;
  #status;
  #alert;
  #background;
  #onChange;
  #keptFiles;

  /** `keptFiles` gives those of the present paths that stay when others are opened. */
  constructor(section, background, onChange, keptFiles = () => []) {
    this.#view = new EditorView({ parent: section.querySelector('.editor') });
    this.#chooser = section.querySelector('[name=file]');
    this.#status = section.querySelector('output');
    this.#alert = section.querySelector('[role=alert]');
    this.#background = background;
    this.#onChange = onChange;
    this.#keptFiles = keptFiles;

    this.#chooser.onchange = () => {
      this.#turnTo(this.#chooser.value);
      onChange();
    };
    section.querySelector('[name=remove]').onclick = () =>
      this.open(
        [],
        this.paths.filter((path) => path !== this.path),
      );
    this.#acceptFiles(section);
  }

  get paths() {
    return [...this.#states.keys()];
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** The text of each file, by path. */
  texts() {
    return new Map(
      [...this.#states].map(([path, { doc }]) => [path, path === this.path ? this.text : doc.toString()]),
    );
  }

  /** Shows the first of some `[path, text]`, in place of all files but those that are kept. */
  open(files, keptPaths = []) {
    if (this.path) this.#states.set(this.path, this.#view.state);
    const kept = keptPaths.map((path) => [path, this.#states.get(path)]);
    const opened = files.map(([path, text]) => [path, editableState(path, text, this.#onChange)]);
    this.#states = new Map([...kept, ...opened]);
    this.#chooser.replaceChildren(...this.paths.map((path) => new Option(path, path)));
    this.#chooser.closest('.bar').hidden = this.#states.size < 2;
    this.#alert.textContent = '';
    this.#diagnostics = [];
    this.path = undefined;
    this.#turnTo(files[0]?.[0] ?? this.paths[0]);
    this.#onChange();
  }

  /** A file that is there already keeps its text. */
  add(path, text) {
    if (this.#states.has(path)) this.#turnTo(path);
    else this.open([[path, text]], this.paths);
    this.#view.focus();
  }

  /** `tone` is `valid`, `warning`, `error` or nothing. */
  report({ status, tone = '', diagnostics }) {
    this.#status.value = status;
    this.#status.className = tone;
    this.#diagnostics = diagnostics;
    this.#mark();
  }

  /** Selects what a diagnostic is about. */
  reveal({ position, range }) {
    if (!range || !this.#states.has(position.file)) return;
    this.#turnTo(position.file);
    const { from, to } = this.#clamp(range);
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    this.#view.focus();
  }

  #acceptFiles(section) {
    for (const button of section.querySelectorAll('[data-opens]')) {
      const picker = section.querySelector(`input[name=${button.dataset.opens}]`);
      button.onclick = () => picker.click();
      picker.onchange = () => this.#read(pickedFiles(picker)).then(() => (picker.value = ''));
    }
    const hasFiles = (event) => event.dataTransfer.types.includes('Files');
    section.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
    const onDrop = (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      // The editor would paste the files' text.
      event.stopPropagation();
      this.#read(droppedFiles(event.dataTransfer));
    };
    section.addEventListener('drop', onDrop, { capture: true });
  }

  /** One file that cannot be read does not keep the rest of a folder out, but is named. */
  async #read(arriving) {
    try {
      const files = [];
      const refusals = [];
      for (const [path, file] of await arriving) {
        const bytes = new Uint8Array(await file.arrayBuffer());
        const text = decode(bytes);
        if (text !== undefined) files.push([path, text]);
        else refusals.push(`Could not read ${path}. ${await this.#background.ask('whyUnreadable', bytes)}`);
      }
      if (files.length > 0)
        this.open(
          files,
          this.#keptFiles(
            this.paths,
            files.map(([path]) => path),
          ),
        );
      else if (refusals.length === 0) refusals.push('That folder has no schemas, rules or XML files.');
      this.#alert.textContent = refusals.join(' ');
    } catch (error) {
      this.#alert.textContent = `Could not open that. ${error.message}`;
    }
  }

  #turnTo(path) {
    if (path === this.path) return;
    if (this.path) this.#states.set(this.path, this.#view.state);
    this.path = this.#chooser.value = path;
    this.#view.setState(this.#states.get(path));
    this.#mark();
  }

  #mark() {
    const marks = this.#diagnostics
      .filter(({ position, range }) => range && position.file === this.path)
      .map(({ range, severity, code, message, hints = [] }) => ({
        ...this.#clamp(range),
        severity,
        source: code,
        message: [message, ...hints].join(' '),
      }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  /** The text may have shrunk since it was checked. */
  #clamp({ from, to }) {
    const { length } = this.#view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}

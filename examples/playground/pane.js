/* global Option, getComputedStyle */
import { create, indexLines, markUp, rangeOf } from './marks.js';

/** An editor for some files, one at a time, with their diagnostics marked in the text and listed below it. */
export class Pane {
  /** Text by name. */
  files = new Map();
  #diagnostics = [];

  constructor(section, onChange) {
    const find = (selector) => section.querySelector(selector);
    this.editor = find('textarea');
    this.backdrop = find('pre');
    this.chooser = find('select');
    this.status = find('output');
    this.list = find('ol');
    this.onChange = onChange;

    this.editor.oninput = () => {
      this.files.set(this.name, this.editor.value);
      this.backdrop.replaceChildren();
      onChange();
    };
    this.editor.onscroll = () => {
      this.backdrop.style.translate = `${-this.editor.scrollLeft}px ${-this.editor.scrollTop}px`;
    };
    this.chooser.onchange = () => {
      this.#turnTo(this.name);
      onChange();
    };

    const picker = find('input');
    find('button').onclick = () => picker.click();
    picker.onchange = () => this.#read([...picker.files]).then(() => (picker.value = ''));
    section.addEventListener('dragover', (event) => {
      if (event.dataTransfer.types.includes('Files')) event.preventDefault();
    });
    section.addEventListener('drop', (event) => {
      if (event.dataTransfer.files.length === 0) return;
      event.preventDefault();
      this.#read([...event.dataTransfer.files]);
    });
  }

  get name() {
    return this.chooser.value;
  }

  open(files) {
    // A text area has only this kind of line end.
    this.files = new Map(files.map(([name, text]) => [name, text.replace(/\r\n?/g, '\n')]));
    this.chooser.replaceChildren(...[...this.files.keys()].map((name) => new Option(name, name)));
    this.chooser.hidden = this.files.size < 2;
    this.#diagnostics = [];
    this.#turnTo(this.name);
    this.onChange();
  }

  /** `tone` is `valid`, `warning`, `error` or nothing. */
  report(status, tone = '', diagnostics = []) {
    Object.assign(this.status, { value: status, className: tone });
    this.#diagnostics = diagnostics;
    this.list.replaceChildren(...diagnostics.map((diagnostic) => this.#describe(diagnostic)));
    this.#mark();
  }

  async #read(files) {
    try {
      const read = async (file) => [file.name, decode(new Uint8Array(await file.arrayBuffer()))];
      if (files.length > 0) this.open(await Promise.all(files.map(read)));
    } catch (error) {
      this.report(`Could not open that. ${error.message}`, 'error');
    }
  }

  #turnTo(name) {
    this.chooser.value = name;
    this.editor.value = this.files.get(name);
    this.#mark();
  }

  #mark() {
    const here = this.#diagnostics.filter(({ position }) => position.file === this.name);
    this.backdrop.replaceChildren(...(here.length > 0 ? markUp(this.editor.value, here) : []));
  }

  #describe(diagnostic) {
    const { severity, code, message, hints = [], position } = diagnostic;
    const file = position.file === this.name ? [] : [position.file];
    const button = create(
      'button',
      { type: 'button', onclick: () => this.#reveal(diagnostic) },
      create('code', {}, `${position.line}:${position.column}`),
      create('span', {}, [message, ...hints].join(' ')),
      create('small', {}, [...file, code].join(' · ')),
    );
    return create('li', { className: severity }, button);
  }

  #reveal(diagnostic) {
    const { file, line } = diagnostic.position;
    if (!this.files.has(file)) return;
    if (file !== this.name) this.#turnTo(file);
    const { start, end } = rangeOf(diagnostic, indexLines(this.editor.value));
    this.editor.setSelectionRange(start, end);
    this.editor.focus();
    const lineHeight = parseFloat(getComputedStyle(this.editor).lineHeight);
    this.editor.scrollTop = line * lineHeight - this.editor.clientHeight / 2;
  }
}

/** By the byte-order mark, or else the XML declaration. */
function decode(bytes) {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[head.slice(0, 2)];
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(head)?.[1];
  return new TextDecoder(marked ?? declared, { fatal: true }).decode(bytes);
}

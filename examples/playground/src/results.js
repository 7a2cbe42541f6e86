import { EditorView } from '@codemirror/view';
import { readOnlyState } from './editor.js';

const TAB_KEYS = { ArrowLeft: -1, ArrowRight: 1 };

/** The tabs below the editors: the list of problems, and the text that xsdkit makes of the files. */
export class Results {
  #tabs;
  #tab;
  #panel;
  #note;
  #list;
  #editor;
  #language;
  #file;
  #onChoice;
  #onReveal;

  constructor(section, onChoice, onReveal) {
    this.#tabs = [...section.querySelectorAll('[role=tab]')];
    this.#panel = section.querySelector('[role=tabpanel]');
    this.#note = section.querySelector('[role=status]');
    this.#list = section.querySelector('ol');
    this.#editor = new EditorView({ parent: section.querySelector('.editor') });
    this.#language = section.querySelector('#language');
    this.#file = section.querySelector('#generated-file');
    this.#onChoice = onChoice;
    this.#onReveal = onReveal;

    this.#language.onchange = this.#file.onchange = onChoice;
    for (const [index, tab] of this.#tabs.entries()) {
      tab.onclick = () => this.#choose(tab);
      tab.onkeydown = ({ key }) => {
        if (key in TAB_KEYS) this.#choose(this.#tabs.at((index + TAB_KEYS[key]) % this.#tabs.length));
      };
    }
    this.#select(this.#tabs[0]);
  }

  /** What the user wants to see. */
  get view() {
    return { tab: this.#tab.id, language: this.#language.value, path: this.#file.value };
  }

  listProblems(verdicts) {
    const items = ['schema', 'document'].flatMap((pane) =>
      verdicts[pane].diagnostics.map((diagnostic) => this.#describe(pane, diagnostic)),
    );
    this.#list.replaceChildren(...items);
    if (this.#tab.id === 'problems') this.#note.textContent = items.length > 0 ? '' : 'No problems.';
  }

  /** `paths` are those of all the generated files, of which `text` is one. */
  show({ note = '', path, text, paths = [] }) {
    this.#note.textContent = note;
    this.#file.replaceChildren(...paths.map((each) => new Option(each, each, false, each === path)));
    this.#file.hidden = paths.length === 0;
    this.#editor.dom.parentElement.hidden = text === undefined;
    if (text !== undefined) this.#editor.setState(readOnlyState(path, text));
  }

  #choose(tab) {
    this.#select(tab);
    tab.focus();
    this.#onChoice();
  }

  #select(chosen) {
    this.#tab = chosen;
    for (const tab of this.#tabs) {
      tab.setAttribute('aria-selected', tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
    }
    this.#panel.setAttribute('aria-labelledby', chosen.id);
    this.#list.hidden = chosen.id !== 'problems';
    this.#language.hidden = chosen.id !== 'code';
    this.show({ note: chosen.id === 'problems' ? '' : 'Working…' });
  }

  #describe(pane, diagnostic) {
    const { severity, code, message, hints = [], position } = diagnostic;
    const button = create(
      'button',
      { type: 'button', onclick: () => this.#onReveal(pane, diagnostic) },
      create('code', {}, [position.file, position.line, position.column].join(':')),
      create('span', {}, message, ...hints.map((hint) => create('em', {}, ` ${hint}`))),
      create('small', {}, code),
    );
    return create('li', { className: severity }, button);
  }
}

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

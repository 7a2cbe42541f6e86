import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { csharp, java } from '@codemirror/legacy-modes/mode/clike';
import { go } from '@codemirror/legacy-modes/mode/go';
import { json, typescript } from '@codemirror/legacy-modes/mode/javascript';
import { python } from '@codemirror/legacy-modes/mode/python';
import { rust } from '@codemirror/legacy-modes/mode/rust';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

/** Highlighting a longer text would take the time that typing needs. */
const LONGEST_HIGHLIGHTED = 2_000_000;
const MODES = { json, ts: typescript, go, java, cs: csharp, py: python, rs: rust };

const highlighting = new Compartment();
const COMMON = [lineNumbers(), syntaxHighlighting(classHighlighter), keymap.of(searchKeymap)];

function languageOf(path) {
  const extension = path.split('.').at(-1);
  if (extension === 'xml') return xml();
  return Object.hasOwn(MODES, extension) ? StreamLanguage.define(MODES[extension]) : [];
}

const xmlOfLength = (length) => (length > LONGEST_HIGHLIGHTED ? [] : xml());

const highlightOnlyIfShort = EditorState.transactionExtender.of(({ startState, newDoc }) => {
  const wasLong = startState.doc.length > LONGEST_HIGHLIGHTED;
  if (wasLong === newDoc.length > LONGEST_HIGHLIGHTED) return null;
  return { effects: highlighting.reconfigure(xmlOfLength(newDoc.length)) };
});

/** Tab is not bound, so that it moves on to the next control. */
export function editableState(path, text, onEdit) {
  return EditorState.create({
    doc: text,
    extensions: [
      COMMON,
      highlighting.of(xmlOfLength(text.length)),
      highlightOnlyIfShort,
      history(),
      lintGutter(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': path }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });
}

export function readOnlyState(path, text) {
  return EditorState.create({
    doc: text,
    extensions: [
      COMMON,
      languageOf(path),
      EditorState.readOnly.of(true),
      keymap.of(defaultKeymap),
      EditorView.contentAttributes.of({ 'aria-label': path }),
    ],
  });
}

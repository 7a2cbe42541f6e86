import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Mode } from '../../../assembly/layout/session.js';
import { wellFormednessEngine } from '../../../src/api/check-xml.js';
import { loadParts } from '../../../src/api/load-schema.js';
import '../../../src/node.js';
import { TreeFiller } from '../../../src/validate/tree/filler.js';
import { NodeNames } from '../../../src/validate/tree/node-names.js';
import { findPositions } from '../../../src/validate/tree/positions.js';
import { lexicalName, NameTable, NodeKind, Tree, TreeBuilder } from '../../../src/xpath/index.js';

const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType>
  <choice minOccurs="0" maxOccurs="unbounded">
    <element name="n" type="int" default="1"/>
    <element name="m"><complexType mixed="true">
      <sequence><any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></sequence>
      <attribute name="t" type="token" default="d"/>
    </complexType></element>
  </choice></complexType></element></schema>`;

const KINDS = ['document', 'element', 'attribute', 'text', 'comment', 'instruction'];

/** One line for each node: its place, its parent, its kind, its name and its own text. */
function describe(recording) {
  const names = new NameTable();
  const tree = new Tree(names);
  const builder = new TreeBuilder(tree);
  const filler = new TreeFiller(builder, new NodeNames(names));
  builder.startDocument();
  for (const part of recording.parts) filler.read(part);
  const nodes = Array.from({ length: tree.size - 1 }, (_, index) => index + 1);
  return findPositions(recording, nodes).map(({ line, column }, index) => {
    const node = nodes[index];
    const name = tree.name(node);
    const label = name && (name.namespace && `{${name.namespace}}`) + lexicalName(name);
    const text = tree.kind(node) > NodeKind.Element && JSON.stringify(tree.stringValue(node));
    const declared = tree.declarations.get(node)?.join(' ');
    const words = [
      `${line}:${column}`,
      `in ${tree.parents[node]}`,
      KINDS[tree.kind(node)],
      label,
      text,
      declared,
    ];
    return words.filter(Boolean).join(' ');
  });
}

/** The nodes must be the same with and without a schema, on both paths of the core, and however the input is cut. */
async function assertNodes(xml, expected) {
  const engines = [await wellFormednessEngine(), (await loadParts([{ content: SCHEMA }], {})).engine];
  const bytes = new TextEncoder().encode(xml);
  let found;
  const schematron = { patterns: [], check: (recording) => ((found = describe(recording)), []) };
  for (const engine of engines) {
    for (const mode of [Mode.NoFastPath, 0, 0]) {
      found = undefined;
      engine.run(xml, { schematron }, mode);
      assert.equal(found, expected);
    }
    for (const size of [1, 7, 19]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      found = undefined;
      for await (const session of engine.stream(chunks, { schematron })) assert.not(session.stopped);
      assert.equal(found, expected);
    }
  }
}

test('white space and values are as written, with no defaults of the schema', () =>
  assertNodes('<a>\r\n <n> 1 </n>\r<n/><m t=" x>\'  y" >p\r\nq</m ><m/>\n</a>', [
    '1:1 in 0 element a',
    '1:4 in 1 text "\\n "',
    '2:2 in 1 element n',
    '2:5 in 3 text " 1 "',
    '2:12 in 1 text "\\n"',
    '3:1 in 1 element n',
    '3:5 in 1 element m',
    '3:8 in 7 attribute t " x>\'  y"',
    '3:21 in 7 text "p\\nq"',
    '4:7 in 1 element m',
    '4:11 in 1 text "\\n"',
  ]));

test('references and CDATA join the text around them; comments and instructions are nodes', () =>
  assertNodes(
    '\ufeff<?p?> <a> <!--c\r\nd--> <m>é&lt;<![CDATA[😀]]>&#13;z<?q  r?></m><n>1<!---->2</n></a><!--e-->',
    [
      '1:1 in 0 instruction p ""',
      '1:7 in 0 element a',
      '1:10 in 2 text " "',
      '1:11 in 2 comment "c\\nd"',
      '2:5 in 2 text " "',
      '2:6 in 2 element m',
      '2:9 in 6 text "é<😀\\rz"',
      '2:33 in 6 instruction q "r"',
      '2:45 in 2 element n',
      '2:48 in 9 text "1"',
      '2:49 in 9 comment ""',
      '2:56 in 9 text "2"',
      '2:65 in 0 comment "e"',
    ],
  ));

test('one prefix may stand for several namespaces', () =>
  assertNodes('<a><m xmlns:p="u"><p:b p:c="&amp;\t"/><p:b xmlns:p="v" xmlns="w"><b/></p:b></m></a>', [
    '1:1 in 0 element a',
    '1:4 in 1 element m p,u',
    '1:19 in 2 element {u}p:b',
    '1:24 in 3 attribute {u}p:c "& "',
    '1:38 in 2 element {v}p:b p,v ,w',
    '1:65 in 5 element {w}b',
  ]));

test('what an entity holds stands at its reference, and the DTD supplies attributes', () =>
  assertNodes('<!DOCTYPE a [<!ENTITY e "<m>x</m> "><!ATTLIST m t CDATA "v">]>\n<a>&e; </a>', [
    '2:1 in 0 element a',
    '2:4 in 1 element m',
    '2:4 in 2 attribute t "v"',
    '2:4 in 2 text "x"',
    '2:4 in 1 text "  "',
  ]));

test('a document that breaks its schema still has all its nodes', () =>
  assertNodes('<a>t<x y="1">u</x><n>v<z/></n></a>', [
    '1:1 in 0 element a',
    '1:4 in 1 text "t"',
    '1:5 in 1 element x',
    '1:8 in 3 attribute y "1"',
    '1:14 in 3 text "u"',
    '1:19 in 1 element n',
    '1:22 in 6 text "v"',
    '1:23 in 6 element z',
  ]));

test.run();

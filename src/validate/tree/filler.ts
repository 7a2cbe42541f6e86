import { NodeEvent } from '../../../assembly/layout/nodes.js';
import type { TapePart } from '../../../bindings/core.js';
import { normalizeLineEnds } from '../../xml/syntax.js';
import type { NodeName, TreeBuilder } from '../../xpath/index.js';
import type { NodeNames } from './node-names.js';
import { lengthOf } from './recording.js';

const INSTRUCTION = /^([^ \t\n]+)[ \t\n]*([^]*)$/;

/** Turns one document's node tape into nodes of a tree. `assembly/layout/nodes.ts` has the format. */
export class TreeFiller {
  /** By their numbers on the tape. */
  private readonly names: NodeName[] = [];

  constructor(
    private readonly builder: TreeBuilder,
    private readonly nodeNames: NodeNames,
  ) {}

  /** Past the tree's limit on nodes, it throws an `XPathError`. */
  read({ words, text }: TapePart): void {
    const { builder, names } = this;
    let end = 0;
    for (let index = 0; index < words.length; index += lengthOf(words[index]!)) {
      const start = end;
      const event: NodeEvent = words[index]!;
      switch (event) {
        case NodeEvent.Start:
          builder.startElement(names[words[index + 1]!]!);
          break;
        case NodeEvent.End:
          builder.end();
          break;
        case NodeEvent.Text:
          end += words[index + 2]!;
          builder.text(text, start, end);
          break;
        case NodeEvent.Attribute:
          end += words[index + 3]!;
          builder.attribute(names[words[index + 1]!]!, text, start, end);
          break;
        case NodeEvent.Name:
        case NodeEvent.Namespace: {
          const middle = start + words[index + 1]!;
          end = middle + words[index + 2]!;
          const name = text.slice(start, middle);
          const namespace = text.slice(middle, end);
          if (event === NodeEvent.Name) names.push(this.nodeNames.get(name, namespace));
          else builder.namespace(name, namespace);
          break;
        }
        case NodeEvent.Comment:
          end += words[index + 2]!;
          builder.comment(normalizeLineEnds(text.slice(start, end)));
          break;
        case NodeEvent.Instruction: {
          end += words[index + 2]!;
          const [, target, data] = INSTRUCTION.exec(normalizeLineEnds(text.slice(start, end)))!;
          builder.instruction(this.nodeNames.get(target!, ''), data!);
        }
      }
    }
  }
}

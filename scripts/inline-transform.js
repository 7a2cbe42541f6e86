/**
 * Lets a free function of the core ask to be inlined by an `@inline` tag in its doc comment. AssemblyScript's
 * own way, a decorator on the function, is not TypeScript, and would shut out the linter and the formatter.
 */
import { Node, NodeKind } from 'assemblyscript';
import { Transform } from 'assemblyscript/transform';

const ENDS_WITH_TAG = /@inline\s*\*\/\s*(export\s+)?$/;

export default class InlineByComment extends Transform {
  afterParse(parser) {
    for (const source of parser.sources.filter(({ isLibrary }) => !isLibrary)) {
      for (const statement of source.statements) {
        if (statement.kind !== NodeKind.FunctionDeclaration) continue;
        const { range } = statement;
        if (!ENDS_WITH_TAG.test(source.text.slice(Math.max(0, range.start - 40), range.start))) continue;
        statement.decorators = [
          Node.createDecorator(Node.createIdentifierExpression('inline', range), null, range),
        ];
      }
    }
  }
}

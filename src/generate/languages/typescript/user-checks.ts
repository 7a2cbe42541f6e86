/** The user's own checks, which a codec runs as custom rules. */
import { clarkName } from '../../../model/names.js';
import { code, raw, type Code, type Plan, type Printable, type UserCheck } from '../../toolkit.js';
import { userModule } from './modules.js';

/** Each once, since a rule reaches derived types by itself. */
export function checksOf({ values, records }: Plan): UserCheck[] {
  const all = [...values, ...records].flatMap(({ checks = [] }) => checks);
  return [...new Map(all.map((check) => [clarkName(check.typeName!), check])).values()];
}

/** A check's `import` is the module that exports the first name in it. */
export function checkImports(checks: UserCheck[], path: string): Printable {
  const modules = new Map(
    checks.flatMap((it) => (it.import ? [[it.function.split('.')[0]!, it.import] as const] : [])),
  );
  return [...modules].map(
    ([name, module]) => code`import { ${raw(name)} } from ${userModule(path, module)};`,
  );
}

export function declareChecks(checks: UserCheck[]): Code {
  const entries = checks.map(
    ({ typeName, function: name }) =>
      code`[${`{${typeName!.namespace}}${typeName!.localName}`}, ${raw(name)}],`,
  );
  return code`
    const CHECKS: [type: string, check: xsdkit.Rule<never>][] = [
      ${entries}
    ];

    /** Others may share the schema, so it has the checks only while the work is done. */
    function withChecks<Result>(schema: Engine, work: () => Result): Result {
      const removers = CHECKS.map(([type, check]) => schema.addRule({ type }, check));
      try {
        return work();
      } finally {
        for (const remove of removers) remove();
      }
    }
  `;
}

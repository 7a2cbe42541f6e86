/** Small pieces of C#, and the names that it takes from the platform. */
import { code, identifier, imported, join, type Code, type Import, type Printable } from '../../toolkit.js';

/** Stand for the namespaces of the runtime, which depend on the package's name. */
export const RUNTIME = '.Runtime';
export const INTERNAL = '.Runtime.Internal';
export const JSON_NAMESPACE = 'System.Text.Json.Serialization';

export const MAX_INT = 2 ** 31 - 1;

const from = (module: string) => (name: string) => imported(module, name);
export const system = from('System');
export const collections = from('System.Collections.Generic');
export const componentModel = from('System.ComponentModel');
export const dataAnnotations = from('System.ComponentModel.DataAnnotations');
export const contracts = from('System.Runtime.Serialization');
export const io = from('System.IO');
export const json = from(JSON_NAMESPACE);
export const xml = from('System.Xml');
export const xmlSchema = from('System.Xml.Schema');
export const serialization = from('System.Xml.Serialization');
export const runtime = from(RUNTIME);
export const internal = from(INTERNAL);

export const listOf = (item: Printable): Code => code`${collections('List')}<${item}>`;
export const flag = (on: boolean): Printable => on && code`true`;

/** `Name = value`, for each value that there is. */
function assignments(values: Record<string, Printable>): Code[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => code`${identifier(name)} = ${value}`);
}

export function attribute(name: Import, args: Printable[] = [], named: Record<string, Printable> = {}): Code {
  const all = join([...args, ...assignments(named)]);
  return code`[${name}${all && code`(${all})`}]`;
}

export function create(type: Printable, args: Printable[], properties: Record<string, Printable> = {}): Code {
  const initializer = join(assignments(properties));
  return code`new ${type}(${join(args)})${initializer && code` { ${initializer} }`}`;
}

export function block(head: Printable, body: Printable): Code {
  return code`
    ${head}
    {
      ${body}
    }
  `;
}

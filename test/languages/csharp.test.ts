import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { pascalCase } from '../../src/generate/toolkit.js';
import { execute, testLanguage } from './harness/index.js';

const LIBRARIES = '-r:System.Xml.Linq,System.Numerics,System.ComponentModel.DataAnnotations';

const runner = (units) => `
using System; using System.IO; using System.Linq;
static class Runner {
  static string Run(string[] job) {
    using (var input = File.OpenRead(job[2])) switch (job[1]) {
      ${units
        .map(
          ({ name }) => `case "${name}": {
        var document = ${pascalCase(name)}.XmlDocuments.Read(input);
        var fault = ${pascalCase(name)}.XmlDocuments.Validate(document).FirstOrDefault();
        if (fault != null) return "invalid\\t" + fault;
        if (job[0] == "copy") using (var output = File.Create(job[3])) ${pascalCase(name)}.XmlDocuments.Write(document, output);
        return "ok";
      }`,
        )
        .join('\n')}
    }
    return "error\\tno such unit";
  }
  static void Main(string[] args) {
    foreach (var line in File.ReadLines(args[0])) {
      string result;
      try { result = Run(line.Split('\\t')); }
      catch (Exception error) { result = (error is System.Xml.XmlException ? "invalid\\t" : "error\\t") + error.Message; }
      Console.WriteLine(result.Replace('\\n', ' '));
    }
  }
}`;

testLanguage(test, {
  language: 'csharp',
  needs: ['mcs', 'mono'],
  build(units, workspace) {
    writeFileSync(join(workspace, 'Runner.cs'), runner(units));
    execute('mcs', ['-warn:0', LIBRARIES, '-out:runner.exe', '-recurse:*.cs'], workspace);
  },
  run: (jobs, workspace) => execute('mono', ['runner.exe', jobs], workspace),
});

test.run();

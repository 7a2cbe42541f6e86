"""Runs the harness's jobs on the packages in the working directory."""

import importlib
import sys
from importlib.machinery import FileFinder, SourceFileLoader
from pathlib import Path


class CachingLoader(SourceFileLoader):
    """Every package has a copy of the runtime, and compiling that takes longer than all the rest."""

    compiled = {}

    def source_to_code(self, data, path):
        if data not in self.compiled:
            self.compiled[data] = super().source_to_code(data, path)
        return self.compiled[data]


def find_in_workspace(folder):
    if not folder.startswith(str(Path.cwd())):
        raise ImportError
    return FileFinder(folder, (CachingLoader, [".py"]))


sys.path_hooks.insert(0, find_in_workspace)
sys.path.insert(0, str(Path.cwd()))
for job in Path(sys.argv[1]).read_text().splitlines():
    action, unit, source, target = job.split("\t")
    try:
        package = importlib.import_module(unit)
    except Exception as error:
        print(f"error\t{error!a}")
        continue
    try:
        document = package.from_xml(Path(source).read_bytes())
        if violations := document.validate():
            raise package.xsd.ValidationError(violations)
        if action == "copy":
            Path(target).write_bytes(document.to_xml().encode())
        print("ok")
    except package.xsd.XmlError as error:
        print(f"invalid\t{str(error)!a}")
    except Exception as error:
        print(f"error\t{error!a}")

"""Runs the harness's jobs on the packages in the working directory."""

import importlib
import sys
from pathlib import Path

sys.path.insert(0, "")
for job in Path(sys.argv[1]).read_text().splitlines():
    action, unit, source, target = job.split("\t")
    package = importlib.import_module(unit)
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

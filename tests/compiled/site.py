"""Two profiles that the tests share, so that the session's cache compiles each only once."""

import os
import subprocess
import sys

PROFILE = """version: 1
name: Site
iods: [secondary_capture_image]
dictionary:
  SiteDose: {tag: "(0029,xx10)", creator: SITE, vr: DS, vm: 1}
attributes:
  - {keyword: InstitutionName, type: 1}
  - {keyword: SiteDose, type: 1}
"""
FOUND = {"InstitutionName", "SiteDose"}
# The IOD has no Echo Time, which gives a note.
SECOND = """version: 1
name: Second
iods: [secondary_capture_image]
attributes:
  - {keyword: StationName, type: 1}
  - {keyword: EchoTime, type: 3}
"""


def keywords(run):
    return {finding["keyword"] for line in run.lines for finding in line["findings"]}


def python(script, **environment):
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()

version: 1
kind: correction
title: Let an X-ray dose report inherit its observer
evidence: >-
  The tables make the observer mandatory. But the description of each of these rows asks for it only
  where it is not inherited, and those of TID 10002 row 14 and TID 10012 row 13 let the device be
  left out where the Enhanced General Equipment Module says the same.
changes:
  - template: 10001
    row: 5
    old: {requirement: M}
    new: {requirement: U}
  - template: 10011
    row: 4
    old: {requirement: M}
    new: {requirement: U}
